import { World } from 'miniplex';
import type { Subject } from '../../harness/subject.ts';
import { caseTrial, repeat } from './case-trial.ts';
import { type CaseName, MASK, type Round, type Values } from './cases.ts';

// A component is a number on the entity itself. Queries are made ahead, and each loop is written out so that it
// sees one property.
const CREATE_ROUND: Record<CaseName, (world: World<Values>) => Round> = {
  packed5(world) {
    const [withA, withB, withC, withD, withE] = [...'ABCDE'].map((name) => world.with(name));
    return () => {
      for (const entity of withA) entity.A = (entity.A * 3) & MASK;
      for (const entity of withB) entity.B = (entity.B * 3) & MASK;
      for (const entity of withC) entity.C = (entity.C * 3) & MASK;
      for (const entity of withD) entity.D = (entity.D * 3) & MASK;
      for (const entity of withE) entity.E = (entity.E * 3) & MASK;
    };
  },
  simpleIter(world) {
    const [withAB, withCD, withCE] = [world.with('A', 'B'), world.with('C', 'D'), world.with('C', 'E')];
    return () => {
      for (const entity of withAB) {
        const held = entity.A;
        entity.A = entity.B;
        entity.B = held;
      }
      for (const entity of withCD) {
        const held = entity.C;
        entity.C = entity.D;
        entity.D = held;
      }
      for (const entity of withCE) {
        const held = entity.C;
        entity.C = entity.E;
        entity.E = held;
      }
    };
  },
  fragIter(world) {
    const [withData, withZ] = [world.with('Data'), world.with('Z')];
    return () => {
      for (const entity of withData) entity.Data = (entity.Data * 3) & MASK;
      for (const entity of withZ) entity.Z = (entity.Z * 3) & MASK;
    };
  },
  entityCycle(world) {
    const [withA, withB] = [world.with('A'), world.with('B')];
    return () => {
      for (const { A } of withA) world.add({ B: A });
      let sum = 0;
      for (const entity of withB) {
        sum += entity.B;
        world.remove(entity);
      }
      return sum;
    };
  },
  addRemove(world) {
    const [withA, withB] = [world.with('A'), world.with('B')];
    return () => {
      for (const entity of withA) world.addComponent(entity, 'B', entity.A);
      let sum = 0;
      for (const entity of withB) {
        sum += entity.B;
        world.removeComponent(entity, 'B');
      }
      return sum;
    };
  },
};

export function miniplex(name: CaseName): Subject {
  return async (setting) => {
    const world = new World<Values>();
    return caseTrial(name, setting, {
      spawn: (values) => world.add({ ...values }),
      run: repeat(CREATE_ROUND[name](world)),
      valuesOf: (each) => world.with(each).entities.map((entity) => entity[each]),
    });
  };
}
