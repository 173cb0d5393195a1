import { describe, expect, test } from 'vitest';
import { box2d } from './box2d/index.ts';
import { PLAIN_BODY } from './plain-body.ts';
import { planck } from './planck/index.ts';

const still = { gravity: { x: 0, y: 0 }, bounceThreshold: 0, maxSpeed: 400 };
const material = { density: 2, friction: 0.3, restitution: 0, sensor: false, layer: 1, mask: 0xffffffff };
const box = (w, h) => ({
  ...material,
  geometry: {
    kind: 'polygon',
    corners: [
      { x: -w, y: -h },
      { x: w, y: -h },
      { x: w, y: h },
      { x: -w, y: h },
    ],
  },
});
const circle = (radius, x = 0) => ({
  ...material,
  geometry: { kind: 'circle', center: { x, y: 0 }, radius },
});
const add = (world, x, y, shapes, type = 'dynamic') =>
  world.bodies.create({ position: { x, y }, angle: 0, settings: { ...PLAIN_BODY, type }, shapes });

describe.each([
  ['Planck', planck()],
  ['plain Box2D', box2d({ build: 'plain' })],
  ['SIMD Box2D', box2d({ build: 'simd' })],
])('%s', (_, engine) => {
  test('a dropped box comes to rest, is reported once at rest, then no more', async () => {
    const world = await engine.createWorld({ ...still, gravity: { x: 0, y: -10 } });
    add(world, 0, -10, [box(50, 10)], 'static');
    const body = add(world, 0, 4, [box(1, 1)]);
    let last = [];
    for (let step = 0; step < 180; step++) {
      const { moves } = world.step(1 / 60);
      if (moves.count > 0) last = [moves.bodies[0], ...moves.values.subarray(0, 6)];
    }
    expect(last[0]).toBe(body);
    expect(Math.abs(last[2] - 1)).toBeLessThan(0.02);
    expect(last.slice(4)).toEqual([0, 0, 0]);
    expect(world.step(1 / 60).moves.count).toBe(0);
  });

  test('mass is density times the area of all shapes, and an offset shape lies where it was put', async () => {
    const world = await engine.createWorld(still);
    const body = add(world, 0, 0, [box(1, 0.5), circle(1, 5)]);
    const other = add(world, 6.5, 0, [circle(1)], 'static');
    expect(world.bodies.mass(body)).toBeCloseTo(2 * (2 + Math.PI), 4);
    const [{ a, b }] = world.step(1 / 60).begun;
    expect([a, b].sort()).toEqual([body, other].sort());
  });

  test('touches of removed shapes get no end, even when the handle is given out again', async () => {
    const world = await engine.createWorld(still);
    const first = add(world, 0, 0, [circle(1)]);
    const second = add(world, 1.999, 0, [circle(1)]);
    expect(world.step(1 / 60).begun).toHaveLength(1);
    world.bodies.setShapes(first, [circle(1)]);
    expect(world.step(1 / 60)).toMatchObject({ begun: [{ sensor: false }], ended: [] });
    world.bodies.destroy(second);
    add(world, 10, 0, [circle(1)]);
    expect(world.step(1 / 60)).toMatchObject({ begun: [], ended: [] });
  });

  test('a destroyed body is refused', async () => {
    const world = await engine.createWorld(still);
    const body = add(world, 0, 0, [circle(1)]);
    world.bodies.destroy(body);
    expect(() => world.bodies.setVelocity(body, 1, 0, 0)).toThrow(/There is no body/);
  });
});
