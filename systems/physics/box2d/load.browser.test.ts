import { expect, test } from 'vitest';
import { PLAIN_BODY } from '../engine/plain-body.ts';
import { box2d } from './index.ts';

const fetched = (file) => performance.getEntriesByType('resource').some(({ name }) => name.includes(file));

test('a page without isolation headers fetches only the SIMD build, when it is first used', async () => {
  performance.clearResourceTimings();
  const engine = box2d({ threads: 2 });
  expect(crossOriginIsolated).toBe(false);
  const world = await engine.createWorld({ gravity: { x: 0, y: 10 }, bounceThreshold: 0, maxSpeed: 400 });
  expect(world.native).toMatchObject({ build: 'simd', readsMemory: true });
  expect(world.info).toEqual({ simd: true, threads: 1 });
  expect([fetched('vendor/plain'), fetched('vendor/simd'), fetched('.wasm')]).toEqual([false, true, false]);

  const geometry = { kind: 'circle', center: { x: 0, y: 0 }, radius: 1 };
  world.bodies.create({
    position: { x: 0, y: 0 },
    angle: 0,
    settings: PLAIN_BODY,
    shapes: [{ geometry, density: 1, friction: 0, restitution: 0, sensor: false, layer: 1, mask: 1 }],
  });
  expect(world.step(0.1).moves.values[4]).toBeCloseTo(1);
  world.destroy();
});
