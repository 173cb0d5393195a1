import { expect, test } from 'vitest';
import { createRandom } from './random.ts';

const draw = (seed, count = 4) => {
  const random = createRandom(seed);
  return Array.from({ length: count }, () => random.next());
};

test('a seed gives one sequence, and other seeds give others', () => {
  expect(draw(7)).toEqual(draw(7));
  expect(new Set([0, 1, -1, 2 ** 32, 2 ** 32 + 1].map((seed) => draw(seed)[0])).size).toBe(5);
  expect(() => createRandom(0.5)).toThrow('whole number');
});

test('whole numbers cover their range evenly, both ends included', () => {
  const random = createRandom(1);
  const counts = new Map();
  for (let roll = 0; roll < 60_000; roll++) {
    const face = random.integer(1, 6);
    counts.set(face, (counts.get(face) ?? 0) + 1);
  }
  expect([...counts.keys()].sort()).toEqual([1, 2, 3, 4, 5, 6]);
  for (const count of counts.values()) expect(Math.abs(count - 10_000)).toBeLessThan(400);
});

// Saves and replays depend on these very numbers.
test.each([
  [1, [2026416846, 1661539736, 2729060721]],
  [-1, [17438958, 4101362430, 2627612796]],
  [1099511627776, [1570332654, 519764259, 318385029]],
])('the seed %d gives its fixed sequence', (seed, words) => {
  expect(draw(seed, 3).map((value) => value * 2 ** 32)).toEqual(words);
});
