// Scripts that have failed, shrunk.
import { afterAll, beforeAll, describe, test } from 'vitest';
import { Driver } from './driver.ts';

const edit = (name, args = {}, when = 'between') => ({ do: 'edit', name, args, when });
const step = (count = 1) => ({ do: 'step', count });
const sleeper = (x, y, size) => edit('sleeper', { at: { x, y }, size });
const body = (x, y, shape, size, type) =>
  edit('body', { at: { x, y }, shape, size, type, sensor: false, speed: null });
const LOAD = { do: 'load', detour: [] };

const SCRIPTS = {
  'a wall that is spawned into a sleeper wakes it, also across a load': [
    sleeper(100, 100, 10),
    step(),
    body(110, 100, 'Box', 25, 'static'),
    LOAD,
  ],
  'a post that is raised pulls the sleeper on its rod, also across a swap': [
    body(100, 60, 'Circle', 8, 'static'),
    sleeper(100, 160, 10),
    edit('joint', { kind: 0, a: 0, b: 1, collide: false, frequency: 0 }),
    step(40),
    edit('move', { body: 0, to: { x: 100, y: 10 }, isJump: false }),
    { do: 'swap', engine: 'box2d' },
  ],
  'a static child that is posed into a sleeper wakes it, also across a swap': [
    sleeper(57, 28, 14),
    step(),
    edit('child', { parent: 0, by: { x: 3, y: 4 }, type: 'static', sensor: false }),
    { do: 'swap', engine: 'planck' },
  ],
  'a spinning kinematic compound keeps its path across a swap': [
    body(130, 39, 'Compound', 26, 'kinematic'),
    step(),
    edit('throw', { speed: { x: 358, y: 528 }, angular: 8, body: 0 }),
    { do: 'swap', engine: 'rapier' },
  ],
  'a load does not wake a sleeper that was spawned as gravity changed': [
    edit('gravity', { y: 500 }),
    sleeper(222, 42, 16),
    LOAD,
  ],
};

let driver: Driver;
beforeAll(async () => {
  driver = await Driver.create();
});
afterAll(() => driver.destroy());

describe.each(['planck', 'box2d', 'rapier'])('on %s', (engine) => {
  test.each(Object.entries(SCRIPTS))('%s', (_, actions) => driver.play({ engine, actions }));
});
