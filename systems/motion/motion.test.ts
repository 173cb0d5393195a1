import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Body, Position, Rotation, Velocity } from '../../components/index.ts';
import { createRuntime, slotOf, wrapAngle } from '../../src/index.ts';
import { trackChanges } from '../../src/plugin-kit/index.ts';
import { motion } from './index.ts';

test('what has a velocity moves and turns, unless it has a body', async () => {
  const game = await createRuntime({ plugins: [motion()] });
  const parts = [Position({ x: 10 }), Velocity({ x: 40, y: -20, angular: 1 })];
  const free = game.world.spawn(...parts, Rotation());
  const upright = game.world.spawn(...parts);
  const solid = game.world.spawn(...parts, Body());
  game.step(60);
  expect(game.world.get(free, Position)).toEqual({ x: expect.closeTo(50, 3), y: expect.closeTo(-20, 3) });
  expect(game.world.get(free, Rotation).angle).toBeCloseTo(1, 4);
  expect(game.world.get(upright, Position).x).toBeCloseTo(50, 3);
  expect(game.world.get(solid, Position)).toEqual({ x: 10, y: 0 });
});

test('an hour of spinning loses no precision to a growing angle', async () => {
  const game = await createRuntime({ plugins: [motion()] });
  const top = game.world.spawn(Rotation(), Velocity({ angular: 1 }));
  game.step(60 * 3600);
  expect(game.world.get(top, Rotation).angle).toBeCloseTo(wrapAngle(3600), 1);
});

test('only what moves or turns is marked as changed', async () => {
  const game = await createRuntime({ plugins: [motion()] });
  const { world } = game;
  const [, moving, turning, negativeZero] = [{}, { y: 1 }, { angular: 1 }, {}].map((velocity) =>
    world.spawn(Position(), Rotation({ angle: 1 }), Velocity(velocity)),
  );
  world.set(negativeZero, Position({ x: -0 }));
  const trackers = [Position, Rotation].map((component) => trackChanges(world, [component]));
  for (const tracker of trackers) tracker.skip();
  game.step();
  const changed = trackers.map((tracker) => Array.from(tracker.take(), (slot) => world.entityAt(slot)));
  expect(changed).toEqual([[moving, negativeZero], [turning]]);
});

test('among many that do not turn, an entity turns exactly while it has an angular velocity and no body', async () => {
  const game = await createRuntime({ stepRate: 8, plugins: [motion()] });
  const { world } = game;
  const [top] = Array.from({ length: 2000 }, () => world.spawn(Rotation(), Velocity()));
  const angleAfter = (change) => {
    change();
    game.step(3);
    return world.get(top, Rotation).angle;
  };
  expect(angleAfter(() => {})).toBe(0);
  expect(angleAfter(() => world.set(top, Velocity({ angular: 1 })))).toBe(3 / 8);
  const point = game.checkpoint();
  expect(angleAfter(() => world.add(top, Body()))).toBe(3 / 8);
  expect(angleAfter(() => world.remove(top, Body))).toBe(6 / 8);
  const { angular } = world.columns(Velocity);
  expect(angleAfter(() => angular.fill(0, 1, 2))).toBe(6 / 8);
  expect(angleAfter(() => angular.fill(2, 1, 2))).toBe(12 / 8);
  expect(angleAfter(() => angular.fill(0, 1, 2))).toBe(12 / 8);
  expect(angleAfter(() => game.rollback(point))).toBe(6 / 8);
});

test('any mix of moving and resting entities gets the plain result, and every change is marked', async () => {
  const value = fc.oneof({ weight: 4, arbitrary: fc.constantFrom(1, -3, 100) }, fc.constantFrom(0, -0));
  const entities = fc.array(fc.tuple(value, value, value, value), { maxLength: 60, size: 'max' });
  const property = fc.asyncProperty(entities, fc.constantFrom(1, 2, 10, 100), async (list, runLength) => {
    const game = await createRuntime({ stepRate: 4, plugins: [motion()] });
    const { world } = game;
    const all = list.map(([x, angle, speed, angular], at) => {
      if (at % runLength === 0) world.spawn();
      return world.spawn(Position({ x }), Rotation({ angle }), Velocity({ x: speed, angular }));
    });
    const trackers = [Position, Rotation].map((component) => trackChanges(world, [component]));
    for (const tracker of trackers) tracker.skip();
    game.step();
    const [moved, turned] = trackers.map((tracker) => new Set(tracker.take()));
    for (const [at, [x, angle, speed, angular]] of list.entries()) {
      const sum = angle + angular / 4;
      const expected = [x + speed / 4, Math.fround(Math.abs(sum) > Math.PI ? wrapAngle(sum) : sum)];
      expect([world.get(all[at], Position).x, world.get(all[at], Rotation).angle]).toEqual(expected);
      expect(Object.is(expected[0], x) || moved.has(slotOf(all[at]))).toBe(true);
      expect(Object.is(expected[1], angle) || turned.has(slotOf(all[at]))).toBe(true);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
