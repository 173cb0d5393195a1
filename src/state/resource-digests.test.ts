import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createRuntime, defineResource } from '../index.ts';
import { Digest } from './digest.ts';

const Level = defineResource('Level', { grid: [], score: 0 });

test('a part of a resource that has not changed is not digested again', async () => {
  const game = await createRuntime();
  const level = game.world.resource(Level);
  level.grid = Array.from({ length: 40 }, () => new Array(40).fill(1));
  const first = game.hash();
  const numbers = vi.spyOn(Digest.prototype, 'number');
  level.score++;
  game.hash();
  expect(numbers.mock.calls.length).toBeLessThan(10);
  level.score--;
  level.grid[39][39] = 2;
  expect(game.hash()).not.toBe(first);
});

test('the hash of a resource does not depend on what it held before', async () => {
  const leaf = fc.constantFrom(0, -0, Number.NaN, 1, '', '1', null, true);
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      leaf,
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom('0', 'a', 'length'), fc.option(tie('value'), { nil: undefined })),
    ),
  }));
  const used = await createRuntime();
  const property = fc.asyncProperty(fc.option(value, { nil: undefined }), async (grid) => {
    const fresh = await createRuntime();
    for (const game of [used, fresh]) game.world.resource(Level).grid = grid;
    expect(used.hash()).toBe(fresh.hash());
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});

test('a value that cannot be saved is refused, also where it replaces a similar plain one', async () => {
  const game = await createRuntime();
  game.world.resource(Level).grid = {};
  game.hash();
  game.world.resource(Level).grid = new Map();
  expect(() => game.hash()).toThrow('Resource Level holds a value of class Map');
});
