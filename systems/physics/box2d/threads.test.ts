import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { PLAIN_BODY } from '../engine/plain-body.ts';
import { box2d } from './index.ts';

const definition = { gravity: { x: 0, y: 10 }, bounceThreshold: 0, maxSpeed: 400 };
const geometry = { kind: 'circle', center: { x: 0, y: 0 }, radius: 0.5 };
const shapes = [{ geometry, density: 1, friction: 0.3, restitution: 0, sensor: false, layer: 1, mask: 1 }];
const two = Math.min(2, availableParallelism());

/** Adds a crowd of overlapping discs, and describes the last of a few steps. */
function play(world, count) {
  for (let index = 0; index < count; index++) {
    const position = { x: (index % 50) * 0.9 + count, y: Math.floor(index / 50) * 0.95 };
    world.bodies.create({ position, angle: 0, settings: PLAIN_BODY, shapes });
  }
  const begun = Array.from({ length: 8 }, () => world.step(1 / 60).begun);
  const { moves } = world.step(1 / 60);
  return JSON.stringify([begun, [...moves.values.subarray(0, moves.count * 6)]]);
}

test('two threads give the results of one, also after rollbacks, growth and a clear', async () => {
  const alone = await box2d().createWorld(definition);
  const shared = await box2d({ threads: 2 }).createWorld(definition);
  expect(shared.info).toEqual({ simd: true, threads: two });
  expect(play(shared, 300)).toBe(play(alone, 300));
  const restore = shared.snapshot();
  const future = play(alone, 600);
  expect(play(shared, 600)).toBe(future);
  shared.native.b2._malloc(shared.native.b2.HEAPU8.length);
  restore();
  expect(play(shared, 600)).toBe(future);
  shared.clear();
  restore();
  expect(play(shared, 600)).toBe(future);
  shared.destroy();
});

test('Node exits by itself with a threaded world left open', async () => {
  const script = `
    import { box2d } from ${JSON.stringify(new URL('./index.ts', import.meta.url))};
    const world = await box2d({ threads: 2 }).createWorld(${JSON.stringify(definition)});
    world.step(1 / 60);
    process.stdout.write(String(world.info.threads));`;
  const flags = ['--import', 'tsx', '--input-type=module', '--eval', script];
  const { stdout } = await promisify(execFile)(process.execPath, flags, { timeout: 25_000 });
  expect(stdout).toBe(String(two));
}, 30_000);

test('the plain build runs on one thread and says so', async () => {
  const world = await box2d({ build: 'plain', threads: 2 }).createWorld(definition);
  expect(world.info).toEqual({ simd: false, threads: 1 });
});

test.each([0, 1.5, 33, Number.NaN])('%d threads are refused', (threads) => {
  expect(() => box2d({ threads })).toThrow(/whole number from 1 to 32/);
});
