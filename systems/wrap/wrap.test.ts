import { expect, test } from 'vitest';
import { Position, Velocity, WrapArea } from '../../components/index.ts';
import { createRuntime } from '../../src/index.ts';
import { motion } from '../motion/index.ts';
import { wrap } from './index.ts';
import { wrappedOffset } from './laps.ts';

test('what moves comes back by the opposite edge, from however far, and only on a wrapping axis', async () => {
  const game = await createRuntime({ plugins: [wrap({ x: -50, width: 100 }), motion()] });
  const mover = game.world.spawn(Position({ x: 49, y: 0 }), Velocity({ x: 60 * 302, y: 60_000 }));
  const label = game.world.spawn(Position({ x: 500 }));
  game.step();
  expect(game.world.get(mover, Position)).toEqual({ x: -49, y: 1000 });
  expect(game.world.get(label, Position).x).toBe(500);
  expect(wrappedOffset(game.world.resource(WrapArea), { x: 45, y: 0 }, { x: -45, y: 90 })).toEqual({
    x: 10,
    y: 90,
  });
});

test('rounding never leaves an entity on the far edge', async () => {
  const game = await createRuntime({ plugins: [wrap({ width: 800 })] });
  const mover = game.world.spawn(Position({ x: -1e-7 }), Velocity());
  game.step();
  expect(game.world.get(mover, Position).x).toBe(0);
});

test('a bad area is refused by name, at the start or later', async () => {
  expect(() => wrap({})).toThrow(/needs a width, a height or both/);
  expect(() => wrap({ width: -1 })).toThrow(/WrapArea.width is -1/);
  const game = await createRuntime({ plugins: [wrap({ width: 800 })] });
  game.world.resource(WrapArea).height = Number.NaN;
  expect(() => game.step()).toThrow(/WrapArea.height is NaN/);
});
