import { type Query, rangesOf, type World } from 'bolide';
import type { Subject } from '../../harness/subject.ts';
import { bolide, COMPONENTS } from './bolide.ts';
import { type CaseName, MASK, type Round } from './cases.ts';

const { A, B, C, D, E, Z, Data } = COMPONENTS;

function triple(value: Int32Array, query: Query): void {
  const ranges = rangesOf(query);
  for (let at = 0; at < ranges.length; at += 2) {
    for (let slot = ranges[at], end = ranges[at + 1]; slot < end; slot++)
      value[slot] = (value[slot] * 3) & MASK;
  }
}

function swap(a: Int32Array, b: Int32Array, query: Query): void {
  const ranges = rangesOf(query);
  for (let at = 0; at < ranges.length; at += 2) {
    for (let slot = ranges[at], end = ranges[at + 1]; slot < end; slot++) {
      const held = a[slot];
      a[slot] = b[slot];
      b[slot] = held;
    }
  }
}

// The columns are asked for once, at set-up, as the peers' arrays are made once.
const CREATE_ROUND: Record<CaseName, (world: World) => Round> = {
  packed5(world) {
    const [a, b, c, d, e] = [A, B, C, D, E].map((component) => world.columns(component).value);
    const [withA, withB, withC, withD, withE] = [A, B, C, D, E].map((component) => world.query(component));
    return () => {
      triple(a, withA);
      triple(b, withB);
      triple(c, withC);
      triple(d, withD);
      triple(e, withE);
    };
  },
  simpleIter(world) {
    const [a, b, c, d, e] = [A, B, C, D, E].map((component) => world.columns(component).value);
    const [withAB, withCD, withCE] = [world.query(A, B), world.query(C, D), world.query(C, E)];
    return () => {
      swap(a, b, withAB);
      swap(c, d, withCD);
      swap(c, e, withCE);
    };
  },
  fragIter(world) {
    const [data, z] = [world.columns(Data).value, world.columns(Z).value];
    const [withData, withZ] = [world.query(Data), world.query(Z)];
    return () => {
      triple(data, withData);
      triple(z, withZ);
    };
  },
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
