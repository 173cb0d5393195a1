import { describe, expect, test } from 'vitest';
import { Body, Box, Circle, Position, Rotation, Velocity } from '../../../components/index.ts';
import { TAU } from '../../../src/index.ts';
import { EARTH, ENGINES, near, start } from '../../../tests/support/physics-scene.ts';
import { Gravity } from '../index.ts';

describe.each(ENGINES)('a body on %s', (_, engine) => {
  test('falls freely, scaled and damped as its fields say, and gets a Velocity to show it', async () => {
    const { game, world, ball } = await start(engine(), EARTH);
    const plain = world.spawn(Position(), Circle(), Body());
    const light = ball(100, 0, { gravityScale: 0.5 });
    const damped = ball(
      200,
      0,
      { gravityScale: 0, linearDamping: 1, angularDamping: 2 },
      { x: 100, angular: 5 },
    );
    game.step(60);
    near(world.get(plain, Position).y, 250, 5);
    near(world.get(plain, Velocity).y, 500, 0.1);
    near(world.get(light, Velocity).y, 250, 0.1);
    near(world.get(damped, Velocity).x, 100 / Math.E, 0.5);
    near(world.get(damped, Velocity).angular, 5 / Math.E ** 2, 0.03);
  });

  test('by default weighs 1 kg a square metre, has a friction of 0.3, does not bounce and reports contacts', async () => {
    const { game, world, ball, floor, run } = await start(engine(), EARTH);
    const ground = floor();
    const crate = world.spawn(
      Position({ y: 90 }),
      Velocity({ x: 200 }),
      Box({ width: 125, height: 20 }),
      Body(),
    );
    const dropped = ball(-500, 0);
    expect(run(120)).toEqual([
      ['begun', ground, crate],
      ['begun', ground, dropped],
    ]);
    near(game.physics.mass(crate), 1, 1e-4);
    near(world.get(crate, Position).x, 200 ** 2 / (2 * 0.3 * 500), 4);
  });

  test('moves at up to 400 m/s, though that is over 2 m a step', async () => {
    const { game, world, ball } = await start(engine());
    const [fast, tooFast] = [390, 900].map((speed) => ball(0, speed, {}, { x: speed * 50 }));
    game.step(6);
    near(world.get(fast, Position).x / 50, 39, 0.01);
    near(world.get(tooFast, Position).x / 50, 40, 0.01);
  });

  test('moves by its velocity alone if kinematic, not at all if static, and may change type', async () => {
    const { game, world, ball } = await start(engine(), EARTH);
    const lift = ball(0, 0, { type: 'kinematic' }, { x: 60 });
    const post = ball(0, 500, { type: 'static' }, { x: 60 });
    game.step(60);
    near(world.get(lift, Position).x, 60, 0.01);
    expect([world.get(lift, Position).y, world.get(post, Position)]).toEqual([0, { x: 0, y: 500 }]);
    world.set(post, Body({ type: 'dynamic' }));
    game.step(60);
    near(world.get(post, Position).y, 750, 5);
    near(world.get(post, Position).x, 60, 0.01);
  });

  test('keeps its angle from -π to π, unless its rotation is fixed', async () => {
    const { game, world, ball } = await start(engine());
    const wheel = ball(0, 0, {}, { angular: 10 });
    const upright = ball(100, 0, {}, { angular: 10 });
    game.step(6);
    world.set(upright, Body({ fixedRotation: true }));
    game.step(54);
    near(world.get(wheel, Rotation).angle, 10 - 2 * TAU, 0.02);
    near(world.get(upright, Rotation).angle, 1, 0.01);
  });

  test('rebounds however slowly it drifts, yet comes to rest under gravity', async () => {
    const { game, world, ball, floor } = await start(engine());
    const left = ball(0, 0, { restitution: 1 }, { x: 5 });
    const right = ball(25, 0, { restitution: 1 }, { x: -5 });
    game.step(90);
    near(world.get(left, Velocity).x, -5, 0.05);
    near(world.get(right, Velocity).x, 5, 0.05);
    floor();
    const bouncer = ball(500, 0, { restitution: 0.6 });
    world.resource(Gravity).y = 500;
    game.step(400);
    near(world.get(bouncer, Position).y, 90, 1);
    expect(world.get(bouncer, Velocity)).toEqual({ x: 0, y: 0, angular: 0 });
  });

  test('slides as far as friction lets it', async () => {
    const { game, world, floor } = await start(engine(), EARTH);
    floor({ friction: 0.8 });
    const crate = world.spawn(
      Position({ y: 90 }),
      Velocity({ x: 200 }),
      Box({ width: 60 }),
      Body({ friction: 0.2 }),
    );
    game.step(90);
    near(world.get(crate, Position).x, 200 ** 2 / (2 * 0.4 * 500), 4);
  });

  test('as a bullet does not pass through a thin moving body', async () => {
    const { game, world, ball } = await start(engine());
    world.spawn(Position({ x: 250 }), Box({ width: 4, height: 200 }), Body({ density: 1000 }));
    const shot = ball(0, 0, { bullet: true }, { x: 6000 });
    game.step(6);
    expect(world.get(shot, Position).x).toBeLessThan(260);
  });

  test('is pushed by forces, impulses and torque, from the step it is spawned in', async () => {
    const { game, world } = await start(engine());
    // One square metre of 2 kg, whose moment of inertia is 2 · 50² / 6 kg·px².
    const crates = [0, 1, 2, 3, 4].map((at) =>
      world.spawn(Position({ x: at * 200 }), Box({ width: 50, height: 50 }), Body({ density: 2 })),
    );
    const inertia = (2 * 50 ** 2) / 6;
    game.physics.applyImpulse(crates[0], { x: 0, y: 100 }, { x: 10, y: 0 });
    game.physics.applyForce(crates[1], { x: 600, y: 0 });
    game.physics.applyTorque(crates[2], inertia * 60);
    game.physics.applyAngularImpulse(crates[3], inertia);
    game.physics.applyForce(crates[4], { x: 1, y: 1 });
    world.despawn(crates[4]);
    game.step(2);
    near(game.physics.mass(crates[0]), 2, 1e-4);
    near(world.get(crates[0], Velocity).y, 50, 0.01);
    near(world.get(crates[0], Velocity).angular, 1000 / inertia, 0.01);
    near(world.get(crates[1], Velocity).x, 5, 0.01);
    near(world.get(crates[2], Velocity).angular, 1, 0.01);
    near(world.get(crates[3], Velocity).angular, 1, 0.01);
    expect(() => game.physics.applyForce(crates[0], { x: Number.NaN, y: 0 })).toThrow(/force's x is NaN/);
    expect(() => game.physics.applyTorque(crates[4], 1)).toThrow(/dead or has no Body/);
  });
});
