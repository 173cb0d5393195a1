import { describe, expect, test } from 'vitest';
import {
  Body,
  Box,
  Circle,
  DistanceJoint,
  Position,
  PrismaticJoint,
  RevoluteJoint,
  Rotation,
  Sleeping,
  Velocity,
  WeldJoint,
  WheelJoint,
} from '../../../components/index.ts';
import { distance, Local, slotOf, TAU, wrapAngle } from '../../../src/index.ts';
import { EARTH, ENGINES, near, start } from '../../../tests/support/physics-scene.ts';

describe.each(ENGINES)('a joint on %s', (_, engine, other) => {
  /** A static post at the origin, and a ball of 0.04π kg to its right. */
  async function rig(gravity) {
    const scene = await start(engine(), gravity);
    const a = scene.world.spawn(Position(), Rotation({ angle: 3 }), Body({ type: 'static' }));
    const b = scene.ball(100, 0);
    const reach = () => distance(scene.world.get(b, Position), { x: 0, y: 0 });
    return { ...scene, a, b, reach };
  }

  test('of distance is a rod as long as the bodies stand apart, until it is given a length', async () => {
    const { game, world, a, b, reach } = await rig(EARTH);
    const rod = world.spawn(DistanceJoint({ a, b }));
    game.step(40);
    near(reach(), 100, 1);
    expect(world.get(b, Position).y).toBeGreaterThan(50);
    world.columns(DistanceJoint).length[slotOf(rod)] = 80;
    game.step(30);
    near(reach(), 80, 1);
  });

  test('of distance is a spring with a frequency, and a rope with an upper limit', async () => {
    const { game, world, a, b, reach } = await rig({ x: 500, y: 0 });
    const joint = world.spawn(DistanceJoint({ a, b, frequency: 1, dampingRatio: 1 }));
    game.step(120);
    near(reach(), 100 + 500 / TAU ** 2, 0.5);
    world.set(joint, DistanceJoint({ frequency: 0, upper: 150 }));
    game.step(60);
    near(reach(), 150, 1);
  });

  test('that is a hinge stops at its limit, and turns by its motor', async () => {
    const { game, world, a, b, reach } = await rig(EARTH);
    const hinge = world.spawn(RevoluteJoint({ a, b, anchor: { x: 0, y: 0 }, upper: 0.5 }));
    game.step(120);
    near(world.get(b, Rotation).angle, 0.5, 0.05);
    world.set(hinge, RevoluteJoint({ motorSpeed: -1, maxMotorTorque: 1e6 }));
    game.step(60);
    near(world.get(b, Rotation).angle, -0.5, 0.08);
    near(reach(), 100, 1);
  });

  test('that is a slider follows its axis, with a motor as strong as it says', async () => {
    const { game, world, a, b } = await rig();
    const maxMotorForce = 0.04 * Math.PI * 60;
    world.spawn(PrismaticJoint({ a, b, axis: { x: 0, y: 5 }, upper: 50, motorSpeed: 500, maxMotorForce }));
    game.step(30);
    near(world.get(b, Velocity).y, 30, 0.5);
    game.step(90);
    near(distance(world.get(b, Position), { x: 100, y: 50 }), 0, 1);
  });

  test('that is a wheel carries a car and drives it', async () => {
    const { game, world, ball, floor } = await start(engine(), EARTH);
    floor({ friction: 1 });
    const a = world.spawn(Position({ y: 75 }), Box({ width: 80 }), Body());
    for (const x of [-30, 30])
      world.spawn(
        WheelJoint({ a, b: ball(x, 90, { friction: 1 }), frequency: 8, motorSpeed: 10, maxMotorTorque: 500 }),
      );
    game.step(150);
    near(world.get(a, Velocity).x, 100, 4);
    near(world.get(a, Position).y, 76, 2);
  });

  test('that is a weld holds spinning bodies as they stood, through swaps and loads', async () => {
    const { game, world, ball, errors } = await start(engine());
    const [a, b] = [ball(0, 0, {}, { y: -60, angular: 4 }), ball(30, 0, {}, { y: 60, angular: 4 })];
    world.add(b, Rotation({ angle: 2.5 }));
    world.spawn(WeldJoint({ a, b }));
    for (let round = 0; round < 8; round++) {
      if (round % 2) game.load(game.save());
      else await game.physics.swap(round % 4 ? engine() : other());
      for (let step = 0; step < 13; step++) {
        game.step();
        near(wrapAngle(world.get(b, Rotation).angle - world.get(a, Rotation).angle), 2.5, 0.02);
        near(distance(world.get(a, Position), world.get(b, Position)), 30, 0.5);
      }
    }
    expect([game.physics.jointCount, errors]).toEqual([1, []]);
  });

  test('takes hold afresh when its anchor changes, and lets go when it is despawned', async () => {
    const { game, world, a, b, reach } = await rig(EARTH);
    const hinge = world.spawn(RevoluteJoint({ a, b }));
    game.step(60);
    near(world.get(b, Position).y, 0, 0.5);
    world.set(hinge, RevoluteJoint({ anchor: { x: 0, y: 0 } }));
    game.step(40);
    near(reach(), 100, 1);
    expect(world.get(b, Position).y).toBeGreaterThan(50);
    world.despawn(hinge);
    game.step(60);
    expect([game.physics.jointCount, reach() > 200]).toEqual([0, true]);
  });

  test.each([
    ['is despawned', (world, body) => world.despawn(body)],
    ['loses its Body', (world, body) => world.remove(body, Body)],
  ])('goes when either body %s, and spares the others', async (_, lose) => {
    const { game, world, ball, errors } = await start(engine());
    const balls = [0, 1, 2, 3].map((at) => ball(at * 50, 0));
    const joints = [0, 1, 2].map((at) => world.spawn(DistanceJoint({ a: balls[at], b: balls[at + 1] })));
    game.step();
    lose(world, balls[1]);
    ball(0, 300);
    game.step(2);
    expect(joints.map((joint) => world.isAlive(joint))).toEqual([false, false, true]);
    expect([game.physics.jointCount, errors]).toEqual([1, []]);
  });

  test('can join a body that was spawned after a rollback', async () => {
    const { game, world, errors, a, ball } = await rig(EARTH);
    game.step();
    game.rollback(game.checkpoint());
    const b = ball(0, 50);
    world.spawn(DistanceJoint({ a, b }));
    game.step(30);
    near(world.get(b, Position).y, 50, 1);
    expect(errors).toEqual([]);
  });

  test('waits while a body is at fault, and holds again once it is mended', async () => {
    const { game, world, errors, a, b, reach } = await rig(EARTH);
    world.spawn(DistanceJoint({ a, b }));
    for (const [radius, count] of [
      [10, 1],
      [0, 0],
      [10, 1],
    ]) {
      world.set(b, Circle({ radius }));
      game.step(20);
      expect(game.physics.jointCount).toBe(count);
    }
    expect(errors).toEqual([expect.objectContaining({ name: 'BodyError', entity: b })]);
    near(reach(), 100, 1);
  });

  test('that could join nothing is named once', async () => {
    const { game, world, errors, a, b } = await rig();
    for (const [components, message] of [
      [[WeldJoint({ a })], /has no b/],
      [[WeldJoint({ a, b: a })], /to itself/],
      [[WeldJoint({ a, b: world.spawn(Position()) })], /has no Body/],
      [[WeldJoint({ a, b }), WheelJoint({ a, b })], /entity of its own/],
      [[WeldJoint({ a, b }), Local()], /is Local/],
      [[PrismaticJoint({ a, b, lower: 5, upper: 1 })], /PrismaticJoint.lower is 5/],
      [[RevoluteJoint({ a, b, upper: 45 })], /RevoluteJoint.upper is 45/],
    ]) {
      const entity = world.spawn(...components);
      game.step(3);
      expect(errors.splice(0)).toEqual([
        expect.objectContaining({ entity, message: expect.stringMatching(message) }),
      ]);
    }
    expect(game.physics.jointCount).toBe(0);
  });

  test('lets its body sleep on through a swap, unless it was cut just before', async () => {
    const { game, world, a, b, reach } = await rig({ x: 500, y: 0 });
    const rod = world.spawn(DistanceJoint({ a, b }));
    game.step(90);
    await game.physics.swap(other());
    game.step();
    expect(world.has(b, Sleeping)).toBe(true);
    world.despawn(rod);
    await game.physics.swap(engine());
    game.step(30);
    expect(reach()).toBeGreaterThan(150);
  });
});
