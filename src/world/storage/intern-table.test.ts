import { expect, test } from 'vitest';
import { takeSnapshot } from '../../state/snapshot.ts';
import { defineComponent } from '../components/component.ts';
import { data } from '../components/field-types.ts';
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

function namedCrowd(count) {
  const state = new WorldState(1);
  const world = new World(state);
  const crowd = Array.from({ length: count }, (_, index) => world.spawn(Label({ text: `entity ${index}` })));
  state.endStep();
  return { state, world, crowd };
}

test('large old values are freed by their size, however many small ones are in use', () => {
  const { state, world } = namedCrowd(5000);
  const Grid = defineComponent('Grid', { cells: data([]) });
  const grid = world.spawn(Grid());
  let most = 0;
  for (let tick = 0; tick < 100; tick++) {
    world.set(grid, Grid({ cells: Array(2000).fill(tick + 0.123456789) }));
    state.endStep();
    most = Math.max(most, state.storage.table.texts.size - 5000);
  }
  expect(most).toBeLessThan(25);
});

test('a snapshot after one string has changed does not copy the others', () => {
  const { state, world, crowd } = namedCrowd(2000);
  const before = takeSnapshot(state);
  world.set(crowd[0], Label({ text: 'new' }));
  expect(takeSnapshot(state).texts).toBe(before.texts);
});
