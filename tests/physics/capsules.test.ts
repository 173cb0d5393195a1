import { defineComponent } from 'bolide';
import { Body, Capsule, Position, Rotation, Velocity } from 'bolide/components';
import { describe, expect, test } from 'vitest';
import { EARTH, ENGINES, near, start } from '../support/physics-scene.ts';

const pill = (world, ...more) => world.spawn(Capsule({ radius: 10, length: 30 }), ...more);

describe.each(ENGINES)('a capsule on %s', (_, engine) => {
  test.each([0, 0.1, 5, 16, 20, 80])('of length %d has its mass and its inertia', async (length) => {
    const { game, world } = await start(engine());
    const body = world.spawn(Position(), Capsule({ radius: 10, length }), Body({ density: 2 }));
    game.step();
    const perSquarePixel = 2 / 50 ** 2;
    expect(game.physics.mass(body) / (perSquarePixel * (Math.PI * 100 + 20 * length))).toBeCloseTo(1, 4);
    // Summed over thin rows.
    let inertia = 0;
    for (let y = 0.005; y < length / 2 + 10; y += 0.01) {
      const half = Math.sqrt(100 - Math.max(0, y - length / 2) ** 2);
      inertia += 2 * perSquarePixel * 0.01 * 2 * half * (y * y + (half * half) / 3);
    }
    game.physics.applyAngularImpulse(body, inertia);
    game.step();
    near(1 / world.get(body, Velocity).angular, 1, length >= 20 ? 0.015 : 0.18);
  });

  test('topples, and comes to rest on its side', async () => {
    const { game, world, floor } = await start(engine(), EARTH);
    floor();
    const body = pill(world, Position({ y: 70 }), Rotation({ angle: 0.2 }), Body());
    game.step(300);
    // Planck keeps polygons up to 0.75 px apart.
    near(world.get(body, Position).y, 90, 0.75);
    near(Math.abs(world.get(body, Rotation).angle), Math.PI / 2, 0.02);
  });

  test.each([
    ['upright', 0, 75],
    ['on its side', Math.PI / 2, 90],
  ])('slides %s without loss', async (_, angle, y) => {
    const { game, world, floor } = await start(engine(), EARTH);
    floor();
    const settings = Body({ friction: 0, fixedRotation: true });
    const body = pill(world, Position({ y }), Rotation({ angle }), Velocity({ x: 100 }), settings);
    game.step(180);
    near(world.get(body, Position).x, 300, 1);
  });

  test('follows a change of size, also in a game that had no capsule before', async () => {
    const { game, world, floor } = await start(engine(), EARTH);
    floor();
    game.step(2);
    const body = pill(world, Position({ y: 75 }), Body({ fixedRotation: true }));
    game.step(5);
    world.edit(body, Capsule).length = 10;
    game.step(60);
    near(world.get(body, Position).y, 85, 0.6);
    near(game.physics.raycast({ x: 0, y: 0 }, { x: 0, y: 100 }).distance, 70, 0.6);
  });

  test('leaves its name to a game that has a Capsule of its own', async () => {
    const { game, world, ball } = await start(engine());
    const Own = defineComponent('Capsule', { crew: 'u8' });
    const body = ball(0, 0);
    game.step();
    expect(game.physics.overlapPoint({ x: 0, y: 0 })).toEqual([body]);
    world.add(body, Own({ crew: 3 }));
    game.step();
    game.load(game.save());
    expect(world.get(body, Own).crew).toBe(3);
  });
});
