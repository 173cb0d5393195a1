import { describe, expect, test } from 'vitest';
import { box2d } from '../box2d/index.ts';
import { planck } from '../planck/index.ts';
import { PLAIN_BODY } from './plain-body.ts';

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

  test('a begun touch has its point, its normal from a to b and its closing speed', async () => {
    const world = await engine.createWorld(still);
    const wall = add(world, 3, 1, [box(1, 5)], 'static');
    world.bodies.setVelocity(add(world, 0, 2, [box(0.5, 0.5)]), 3, 0, 0);
    const [touch] = Array.from({ length: 40 }, () => world.step(1 / 60).begun).flat();
    expect(touch.point).toEqual({ x: expect.closeTo(2, 1), y: expect.closeTo(2, 1) });
    expect(touch.normal.x).toBeCloseTo(touch.a === wall ? -1 : 1);
    expect(touch.speed).toBeCloseTo(3);
  });

  test.each([1, -1])('a box slides over the joins of a chain, on side %i', async (side) => {
    const world = await engine.createWorld({ ...still, gravity: { x: 0, y: 10 * side } });
    const points = Array.from({ length: 30 }, (_, index) => ({ x: index - 1, y: 0 }));
    const terrain = [{ ...material, friction: 0, geometry: { kind: 'chain', points, loop: false } }];
    const ground = add(world, 0, 0, terrain, 'static');
    world.bodies.setShapes(ground, terrain);
    world.bodies.setVelocity(add(world, -0.6, -0.26 * side, [box(0.25, 0.25)]), 8, 0, 0);
    for (let step = 0; step < 120; step++) world.step(1 / 60);
    const [, y, , speed] = world.step(1 / 60).moves.values;
    expect([y, speed]).toEqual([expect.closeTo(-0.25 * side, 1), expect.closeTo(8, 2)]);
    expect(world.touchPoints().length).toBeGreaterThanOrEqual(2);
  });

  test('a sensor reports a kinematic body in the steps in which it enters and leaves', async () => {
    const world = await engine.createWorld(still);
    add(world, 0, 0, [{ ...box(1, 1), sensor: true }], 'static');
    world.bodies.setVelocity(add(world, -2.05, 0, [box(0.5, 0.5)], 'kinematic'), 6, 0, 0);
    const steps = Array.from({ length: 40 }, () => world.step(1 / 60));
    expect(steps.flatMap(({ begun }, step) => begun.map(() => step + 1))).toEqual([6]);
    expect(steps.flatMap(({ ended }, step) => ended.map(() => step + 1))).toEqual([36]);
  });

  test('a body made asleep lies still until its support goes, and says when it sleeps again', async () => {
    const world = await engine.createWorld({ ...still, gravity: { x: 0, y: 10 } });
    add(world, 0, 5, [box(9, 1)], 'static');
    const cache = add(world, 0, 2, [box(1, 1)], 'static');
    const settings = { ...PLAIN_BODY, fixedRotation: true };
    world.bodies.create({ position: { x: 0, y: 0 }, angle: 0, settings, shapes: [box(1, 1)], asleep: true });
    expect(world.step(1 / 60).moves.count).toBe(0);
    world.bodies.destroy(cache);
    const flags = Array.from({ length: 150 }, () => {
      const { moves } = world.step(1 / 60);
      return moves.count ? moves.asleep[0] : '';
    });
    expect(flags.join('')).toMatch(/^0+1$/);
  });

  test('a box query finds each body once, whatever its layers', async () => {
    const world = await engine.createWorld(still);
    const found = [
      add(world, 0, 0, [circle(1), circle(1, 1)]),
      add(world, 0, 1, [{ ...circle(1), layer: 0, mask: 0 }], 'static'),
      add(world, 0, 2, [{ ...circle(1), sensor: true }]),
    ];
    add(world, 9, 0, [circle(1)]);
    expect(world.bodies.inBox(-2, -2, 2, 2).sort()).toEqual(found);
  });

  test('chains, joints and questions leave no memory behind', async () => {
    const world = await engine.createWorld(still);
    const points = [-2, 0, 2].map((x) => ({ x, y: x * x * 0.01 }));
    const churn = (rounds) => {
      for (let round = 0; round < rounds; round++) {
        const chain = { ...material, geometry: { kind: 'chain', points, loop: false } };
        const a = add(world, 0, 0, [chain, { ...chain, sensor: true }], 'static');
        const b = add(world, 0, 1, [circle(1)]);
        const joint = world.joints.create({
          kind: 'wheel',
          a,
          b,
          anchorA: points[1],
          anchorB: points[1],
          collide: true,
        });
        world.step(1 / 60);
        world.joints.anchors(joint);
        world.touchPoints();
        for (const body of world.bodies.inBox(-1, -1, 1, 1)) world.bodies.destroy(body);
      }
      return world.memoryInUse?.() ?? 0;
    };
    const warm = churn(20);
    expect(churn(300) - warm).toBeLessThan(1000);
    expect([world.bodies.count, world.joints.count]).toEqual([0, 0]);
  });

  test('a destroyed body is refused', async () => {
    const world = await engine.createWorld(still);
    const body = add(world, 0, 0, [circle(1)]);
    world.bodies.destroy(body);
    expect(() => world.bodies.setVelocity(body, 1, 0, 0)).toThrow(/There is no body/);
  });
});
