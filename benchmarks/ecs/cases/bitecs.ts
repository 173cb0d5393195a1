import { addComponent, addEntity, createWorld, query, removeComponent, removeEntity } from 'bitecs';
import type { Subject } from '../../harness/subject.ts';
import { caseTrial, repeat } from './case-trial.ts';
import { CASES, type CaseName, LETTERS, MASK, type Round } from './cases.ts';

type Component = { value: Int32Array };

/** Typed arrays that are sized ahead, and indexed loops. */
export function bitecs(name: CaseName): Subject {
  return async (setting) => {
    const world = createWorld();
    const length = setting.count * (CASES[name].groups.length + 1) + 1;
    const components = Object.fromEntries(
      [...LETTERS, 'Data'].map((each): [string, Component] => [each, { value: new Int32Array(length) }]),
    );
    const { A, B, C, D, E, Z, Data } = components;

    const triple = (component: Component): void => {
      const { value } = component;
      const ids = query(world, [component]);
      for (let index = 0; index < ids.length; index++) {
        const id = ids[index];
        value[id] = (value[id] * 3) & MASK;
      }
    };
    const swap = (first: Component, second: Component): void => {
      const a = first.value;
      const b = second.value;
      const ids = query(world, [first, second]);
      for (let index = 0; index < ids.length; index++) {
        const id = ids[index];
        const held = a[id];
        a[id] = b[id];
        b[id] = held;
      }
    };
    const rounds: Record<CaseName, Round> = {
      packed5() {
        triple(A);
        triple(B);
        triple(C);
        triple(D);
        triple(E);
      },
      simpleIter() {
        swap(A, B);
        swap(C, D);
        swap(C, E);
      },
      fragIter() {
        triple(Data);
        triple(Z);
      },
      entityCycle() {
        for (const id of query(world, [A])) {
          const made = addEntity(world);
          addComponent(world, made, B);
          B.value[made] = A.value[id];
        }
        let sum = 0;
        for (const id of query(world, [B])) {
          sum += B.value[id];
          removeEntity(world, id);
        }
        return sum;
      },
      addRemove() {
        for (const id of query(world, [A])) {
          addComponent(world, id, B);
          B.value[id] = A.value[id];
        }
        let sum = 0;
        for (const id of query(world, [B])) {
          sum += B.value[id];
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
