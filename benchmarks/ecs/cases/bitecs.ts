import {
  addComponent,
  addEntity,
  createWorld,
  type QueryResult,
  query,
  removeComponent,
  removeEntity,
} from 'bitecs';
import type { Subject } from '../../harness/subject.ts';
import { caseTrial, repeat } from './case-trial.ts';
import { CASES, type CaseName, LETTERS, MASK, type Round } from './cases.ts';

type Component = { value: Int32Array };

function triple(value: Int32Array, ids: QueryResult): void {
  for (let index = 0; index < ids.length; index++) {
    const id = ids[index];
    value[id] = (value[id] * 3) & MASK;
  }
}

function swap(a: Int32Array, b: Int32Array, ids: QueryResult): void {
  for (let index = 0; index < ids.length; index++) {
    const id = ids[index];
    const held = a[id];
    a[id] = b[id];
    b[id] = held;
  }
}

/** Typed arrays that are sized ahead, and indexed loops. */
export function bitecs(name: CaseName): Subject {
  return async (setting) => {
    const world = createWorld();
    const length = setting.count * (CASES[name].groups.length + 1) + 1;
    const components = Object.fromEntries(
      [...LETTERS, 'Data'].map((each): [string, Component] => [each, { value: new Int32Array(length) }]),
    );
    const { A, B, C, D, E, Z, Data } = components;

    const [a, b, c, d, e, z, data] = [A, B, C, D, E, Z, Data].map(({ value }) => value);
    const rounds: Record<CaseName, Round> = {
      packed5() {
        triple(a, query(world, [A]));
        triple(b, query(world, [B]));
        triple(c, query(world, [C]));
        triple(d, query(world, [D]));
        triple(e, query(world, [E]));
      },
      simpleIter() {
        swap(a, b, query(world, [A, B]));
        swap(c, d, query(world, [C, D]));
        swap(c, e, query(world, [C, E]));
      },
      fragIter() {
        triple(data, query(world, [Data]));
        triple(z, query(world, [Z]));
      },
      entityCycle() {
        for (const id of query(world, [A])) {
          const made = addEntity(world);
          addComponent(world, made, B);
          b[made] = a[id];
        }
        let sum = 0;
        for (const id of query(world, [B])) {
          sum += b[id];
          removeEntity(world, id);
        }
        return sum;
      },
      addRemove() {
        for (const id of query(world, [A])) {
          addComponent(world, id, B);
          b[id] = a[id];
        }
        let sum = 0;
        for (const id of query(world, [B])) {
          sum += b[id];
          removeComponent(world, id, B);
        }
        return sum;
      },
    };
    return caseTrial(name, setting, {
      spawn(values) {
        const id = addEntity(world);
        for (const [each, value] of Object.entries(values)) {
          addComponent(world, id, components[each]);
          components[each].value[id] = value;
        }
      },
      run: repeat(rounds[name]),
      valuesOf: (each) => Array.from(query(world, [components[each]]), (id) => components[each].value[id]),
    });
  };
}
