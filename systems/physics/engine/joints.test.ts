import { describe, expect, test } from 'vitest';
import { box2d } from '../box2d/index.ts';
import { planck } from '../planck/index.ts';
import { PLAIN_BODY } from './plain-body.ts';

const origin = { x: 0, y: 0 };
const geometry = { kind: 'circle', center: origin, radius: 0.5 };
const shapes = [
  { geometry, density: 4 / Math.PI, friction: 0, restitution: 0, sensor: false, layer: 1, mask: 1 },
];

/** A 1 kg disc at (x, 0), joined at its centre to a fixed body at the origin. */
async function rig(engine, joint, { x = 0, angle = 0, gravity = origin } = {}) {
  const world = await engine.createWorld({ gravity, bounceThreshold: 0, maxSpeed: 400 });
  const make = (type, position, angle) =>
    world.bodies.create({ position, angle, settings: { ...PLAIN_BODY, type, canSleep: false }, shapes });
  const a = make('static', origin, 0);
  const b = make('dynamic', { x, y: 0 }, angle);
  const handle = world.joints.create({ a, b, anchorA: origin, anchorB: origin, ...joint });
  const run = (steps) => {
    for (let step = 1; step < steps; step++) world.step(1 / 60);
    const [x, y, turn, vx, , spin] = world.step(1 / 60).moves.values;
    return { x, y, angle: Math.atan2(Math.sin(turn), Math.cos(turn)), vx, spin };
  };
  return { world, b, handle, run };
}

const slack = { hertz: 0, dampingRatio: 0 };

describe.each([
  ['Planck', planck()],
  ['Box2D', box2d()],
])('%s', (_, engine) => {
  test.each([
    ['distance', 'x', { x: 1.2 }, 1],
    ['prismatic', 'x', { x: 0.2 }, 0],
    ['wheel', 'x', { x: 0.2 }, 0],
    ['revolute', 'angle', { angle: 0.2 }, 0],
    ['weld', 'angle', { angle: 0.2 }, 0],
  ])('a %s spring of 1 Hz is on the far side after half a second', async (kind, key, start, rest) => {
    const { run } = await rig(engine, { kind, spring: { hertz: 1, dampingRatio: 0 } }, start);
    expect(Math.abs(run(30)[key] - rest + 0.2)).toBeLessThan(0.02);
  });

  test.each([
    ['distance', 'x', 1],
    ['prismatic', 'x', 1],
    ['revolute', 'angle', 0],
  ])('a %s motor runs to one limit, and to the other once reversed', async (kind, key, x) => {
    const settings = (speed) => ({
      spring: slack,
      limit: { lower: 0.5, upper: 2 },
      motor: { speed, maxForce: 20 },
    });
    const { world, handle, run } = await rig(engine, { kind, ...settings(3) }, { x });
    expect(run(90)[key]).toBeCloseTo(2, 1);
    world.joints.configure(handle, settings(-3));
    expect(run(90)[key]).toBeCloseTo(0.5, 1);
  });

  test('a wheel slides along its axis to its limit while its motor gives its greatest torque', async () => {
    const joint = {
      kind: 'wheel',
      axis: { x: 0, y: 1 },
      limit: { lower: -1, upper: 0.5 },
      motor: { speed: 99, maxForce: 1 },
    };
    const { x, y, spin } = (await rig(engine, joint, { gravity: { x: 5, y: 10 } })).run(60);
    expect([x, y, spin]).toEqual([0, 0.5, 8].map((value) => expect.closeTo(value, 1)));
  });

  test.each(['weld', 'prismatic'])(
    'a %s holds its reference angle, give or take whole turns',
    async (kind) => {
      const { run } = await rig(engine, { kind, referenceAngle: 1 }, { angle: 1 - 2 * Math.PI });
      expect(run(30)).toMatchObject({ angle: expect.closeTo(1, 3), spin: expect.closeTo(0, 3) });
    },
  );

  test('a hinge given a lopsided range holds near half a turn, and still springs to angle 0', async () => {
    const { world, handle, run } = await rig(engine, { kind: 'revolute' });
    const limit = { lower: -3.11, upper: 1 };
    world.joints.configure(handle, { limit, motor: { speed: -3, maxForce: 400 } });
    expect(run(120).angle).toBeCloseTo(-3.11, 1);
    world.joints.configure(handle, {
      limit: { lower: -3.11, upper: 2 },
      spring: { hertz: 2, dampingRatio: 1 },
    });
    expect(run(120).angle).toBeCloseTo(0, 2);
    expect(world.joints.count).toBe(1);
  });

  test('a long arm sags on a turning spring until the torques balance', async () => {
    const joint = { kind: 'revolute', anchorB: { x: -2, y: 0 }, spring: { hertz: 6, dampingRatio: 4 } };
    const { angle } = (await rig(engine, joint, { x: 2, gravity: { x: 0, y: 10 } })).run(240);
    expect(angle).toBeCloseTo((20 * Math.cos(angle)) / (0.125 * (12 * Math.PI) ** 2), 2);
  });

  test('a distance joint is a rod until it is given a spring', async () => {
    const { world, handle, run } = await rig(
      engine,
      { kind: 'distance', length: 2 },
      { x: 2, gravity: { x: 10, y: 0 } },
    );
    run(30);
    expect(world.joints.anchors(handle)).toEqual({ a: origin, b: { x: expect.closeTo(2, 2), y: 0 } });
    world.joints.configure(handle, { spring: { hertz: 1, dampingRatio: 1 } });
    expect(run(180).x).toBeCloseTo(2 + 10 / (2 * Math.PI) ** 2, 2);
  });

  test('joined bodies touch only once the joint is destroyed', async () => {
    const { world, handle } = await rig(engine, { kind: 'distance', length: 0.9 }, { x: 0.9 });
    expect(world.step(1 / 60).begun).toEqual([]);
    world.joints.destroy(handle);
    expect(world.step(1 / 60).begun).toHaveLength(1);
  });

  test('a joint goes with its body', async () => {
    const { world, b, handle } = await rig(engine, { kind: 'revolute' });
    expect([world.bodies.count, world.joints.count]).toEqual([2, 1]);
    world.bodies.destroy(b);
    expect([world.bodies.count, world.joints.count]).toEqual([1, 0]);
    expect(() => world.joints.configure(handle, {})).toThrow(/There is no joint/);
  });
});
