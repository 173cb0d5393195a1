import { rangesOf, type World } from 'bolide';
import type { Subject } from '../../harness/subject.ts';
import { bolide, COMPONENTS, type Numbered } from './bolide.ts';
import { type CaseName, inTurn, MASK, type Round } from './cases.ts';

const { A, B, C, D, E, Z, Data } = COMPONENTS;

function tripler(world: World, component: Numbered): Round {
  const query = world.query(component);
  return () => {
    const { value } = world.columns(component);
    const ranges = rangesOf(query);
    for (let at = 0; at < ranges.length; at += 2) {
      for (let slot = ranges[at], end = ranges[at + 1]; slot < end; slot++) {
        value[slot] = (value[slot] * 3) & MASK;
      }
    }
  };
}

function swapper(world: World, first: Numbered, second: Numbered): Round {
  const query = world.query(first, second);
  return () => {
    const a = world.columns(first).value;
    const b = world.columns(second).value;
    const ranges = rangesOf(query);
    for (let at = 0; at < ranges.length; at += 2) {
      for (let slot = ranges[at], end = ranges[at + 1]; slot < end; slot++) {
        const held = a[slot];
        a[slot] = b[slot];
        b[slot] = held;
      }
    }
  };
}

const CREATE_ROUND: Record<CaseName, (world: World) => Round> = {
  packed5: (world) => inTurn([A, B, C, D, E].map((component) => tripler(world, component))),
  simpleIter: (world) => inTurn([swapper(world, A, B), swapper(world, C, D), swapper(world, C, E)]),
  fragIter: (world) => inTurn([tripler(world, Data), tripler(world, Z)]),
  entityCycle(world) {
    const [withA, withB] = [world.query(A), world.query(B)];
    const [a, b] = [world.readColumns(A).value, world.readColumns(B).value];
    return () => {
      for (const slot of withA.slots) world.spawn(B({ value: a[slot] }));
      let sum = 0;
      for (const slot of withB.slots) {
        sum += b[slot];
        world.despawn(world.entityAt(slot));
      }
      return sum;
    };
  },
  addRemove(world) {
    const [withA, withB] = [world.query(A), world.query(B)];
    const [a, b] = [world.readColumns(A).value, world.readColumns(B).value];
    return () => {
      for (const slot of withA.slots) world.add(world.entityAt(slot), B({ value: a[slot] }));
      let sum = 0;
      for (const slot of withB.slots) {
        sum += b[slot];
        world.remove(world.entityAt(slot), B);
      }
      return sum;
    };
  },
};

/** Raw columns, with the ranges of a query where the query does not change. */
export const bolideColumns = (name: CaseName): Subject => bolide(name, CREATE_ROUND[name]);
