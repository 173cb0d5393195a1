import type { World } from 'bolide';
import type { Subject } from '../../harness/subject.ts';
import { bolide, COMPONENTS } from './bolide.ts';
import { type CaseName, MASK, type Round } from './cases.ts';

const { A, B, C, D, E, Z, Data } = COMPONENTS;

// Each loop is written out, as a game's systems are.
const CREATE_ROUND: Record<CaseName, (world: World) => Round> = {
  packed5(world) {
    const withA = world.select({ a: A });
    const withB = world.select({ b: B });
    const withC = world.select({ c: C });
    const withD = world.select({ d: D });
    const withE = world.select({ e: E });
    return () => {
      for (const { a } of withA) a.value = (a.value * 3) & MASK;
      for (const { b } of withB) b.value = (b.value * 3) & MASK;
      for (const { c } of withC) c.value = (c.value * 3) & MASK;
      for (const { d } of withD) d.value = (d.value * 3) & MASK;
      for (const { e } of withE) e.value = (e.value * 3) & MASK;
    };
  },
  simpleIter(world) {
    const withAB = world.select({ a: A, b: B });
    const withCD = world.select({ c: C, d: D });
    const withCE = world.select({ c: C, e: E });
    return () => {
      for (const { a, b } of withAB) {
        const held = a.value;
        a.value = b.value;
        b.value = held;
      }
      for (const { c, d } of withCD) {
        const held = c.value;
        c.value = d.value;
        d.value = held;
      }
      for (const { c, e } of withCE) {
        const held = c.value;
        c.value = e.value;
        e.value = held;
      }
    };
  },
  fragIter(world) {
    const [withData, withZ] = [world.select({ data: Data }), world.select({ z: Z })];
    return () => {
      for (const { data } of withData) data.value = (data.value * 3) & MASK;
      for (const { z } of withZ) z.value = (z.value * 3) & MASK;
    };
  },
  entityCycle(world) {
    const [withA, withB] = [world.select({ a: A }), world.select({ b: B })];
    return () => {
      for (const { a } of withA) world.spawn(B({ value: a.value }));
      let sum = 0;
      for (const { entity, b } of withB) {
        sum += b.value;
        world.despawn(entity);
      }
      return sum;
    };
  },
  addRemove(world) {
    const [withA, withB] = [world.select({ a: A }), world.select({ b: B })];
    return () => {
      for (const { entity, a } of withA) world.add(entity, B({ value: a.value }));
      let sum = 0;
      for (const { entity, b } of withB) {
        sum += b.value;
        world.remove(entity, B);
      }
      return sum;
    };
  },
};

/** Rows, as the manual teaches. */
export const bolideRows = (name: CaseName): Subject => bolide(name, CREATE_ROUND[name]);
