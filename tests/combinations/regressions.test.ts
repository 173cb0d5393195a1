// Scripts that the driver once found to fail, shrunk.
import { afterAll, beforeAll, describe, test } from 'vitest';
import { Driver } from './driver.ts';

const edit = (name, args = {}, when = 'between') => ({ do: 'edit', name, args, when });
const step = (count = 1) => ({ do: 'step', count });
const sleeper = (x, y, size, when) => edit('sleeper', { at: { x, y }, size }, when);
const body = (x, y, shape, size, type, speed = null) =>
  edit('body', { at: { x, y }, shape, size, type, sensor: false, speed });
const LOAD = { do: 'load', detour: [] };

const SCRIPTS = {
  'a kinematic body that is spawned into a sleeper wakes it, also across a load': [
    sleeper(100, 100, 10),
    step(),
    body(110, 100, 'Box', 25, 'kinematic', { x: 4, y: -95 }),
    LOAD,
  ],
  'a kinematic child that is spawned into a sleeper wakes it, also across a load': [
    sleeper(0, 0, 8),
    step(),
    edit('child', { parent: 0, by: { x: 0, y: 19 }, type: 'kinematic', sensor: false }),
    LOAD,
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

describe.each(['planck', 'box2d'])('on %s', (engine) => {
  test.each(Object.entries(SCRIPTS))('%s', (_, actions) => driver.play({ engine, actions }));
});
