import { expect, test } from 'vitest';
import { defineComponent } from '../components/component.ts';
import { World } from '../world.ts';
import { WorldState } from '../world-state.ts';

const Label = defineComponent('Label', { text: 'string' });

test('a label that changes at every step does not leak strings, and the others keep theirs', () => {
  const state = new WorldState(1);
  const world = new World(state);
  const title = world.spawn(Label({ text: 'title' }));
  const clock = world.spawn(Label());
  for (let tick = 0; tick < 5000; tick++) {
    world.set(clock, Label({ text: `${tick}` }));
    state.endStep();
  }
  expect(state.storage.table.texts.size).toBeLessThan(300);
  expect([world.get(title, Label).text, world.get(clock, Label).text]).toEqual(['title', '4999']);
});
