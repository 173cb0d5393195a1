import { createQuery, createWorld, trait } from 'koota';
import type { Subject } from '../../harness/subject.ts';
import { caseTrial, repeat } from './case-trial.ts';
import { type CaseName, LETTERS, MASK, type Round } from './cases.ts';

const traits = Object.fromEntries([...LETTERS, 'Data'].map((name) => [name, trait({ value: 0 })]));
const { A, B, C, D, E, Z, Data } = traits;
const world = createWorld();

// Queries are made ahead, and loops go over the stores: koota's manual gives these as its fastest ways.
function tripler(of: typeof A): Round {
  const query = createQuery(of);
  return () => {
    world.query(query).useStores(([{ value }], entities) => {
      for (let index = 0; index < entities.length; index++) {
        const id = entities[index].id();
        value[id] = (value[id] * 3) & MASK;
      }
    });
  };
}

function swapper(first: typeof A, second: typeof A): Round {
  const query = createQuery(first, second);
  return () => {
    world.query(query).useStores(([{ value: a }, { value: b }], entities) => {
      for (let index = 0; index < entities.length; index++) {
        const id = entities[index].id();
        const held = a[id];
        a[id] = b[id];
        b[id] = held;
      }
    });
  };
}

/** A round that runs some systems in turn. */
function inTurn(systems: readonly Round[]): Round {
  return () => {
    for (const system of systems) system();
  };
}

const CREATE_ROUND: Record<CaseName, () => Round> = {
  packed5: () => inTurn([A, B, C, D, E].map(tripler)),
  simpleIter: () => inTurn([swapper(A, B), swapper(C, D), swapper(C, E)]),
  fragIter: () => inTurn([Data, Z].map(tripler)),
  entityCycle() {
    const [withA, withB] = [createQuery(A), createQuery(B)];
    return () => {
      let sum = 0;
      world.query(withA).useStores(([{ value }], entities) => {
        for (const entity of entities) world.spawn(B({ value: value[entity.id()] }));
      });
      world.query(withB).useStores(([{ value }], entities) => {
        for (const entity of entities) {
          sum += value[entity.id()];
          entity.destroy();
        }
      });
      return sum;
    };
  },
  addRemove() {
    const [withA, withB] = [createQuery(A), createQuery(B)];
    return () => {
      let sum = 0;
      world.query(withA).useStores(([{ value }], entities) => {
        for (const entity of entities) entity.add(B({ value: value[entity.id()] }));
      });
      world.query(withB).useStores(([{ value }], entities) => {
        for (const entity of entities) {
          sum += value[entity.id()];
          entity.remove(B);
        }
      });
      return sum;
    };
  },
};

export function koota(name: CaseName): Subject {
  return async (setting) =>
    caseTrial(name, setting, {
      spawn: (values) =>
        world.spawn(...Object.entries(values).map(([each, value]) => traits[each]({ value }))),
      run: repeat(CREATE_ROUND[name]()),
      valuesOf: (each) => world.query(traits[each]).map((entity) => entity.get(traits[each])?.value ?? -1),
    });
}
