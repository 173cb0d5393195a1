import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findCapacity } from './capacity.ts';

const search = { scene: 'dots', subject: 'bolide', measure: 'done', seed: 1 };
const holding =
  (limit, value = 1) =>
  async ({ count }) => ({
    main: [1],
    done: [count <= limit ? 16 : 17],
    check: { label: 'pixels lit', value },
  });

test('the count found holds, and is within a tenth of the largest that does', () =>
  fc.assert(
    fc.asyncProperty(fc.integer({ min: 3, max: 999_999 }), async (limit) => {
      const { count, atLeast } = await findCapacity(search, holding(limit));
      expect(count).toBeLessThanOrEqual(limit);
      expect(count * 1.1).toBeGreaterThanOrEqual(limit);
      expect(atLeast).toBe(false);
    }),
    { seed: 1 },
  ));

test('a search says when nothing holds, and when its ceiling does', async () => {
  expect(await findCapacity(search, holding(0))).toMatchObject({ count: 0, atLeast: false });
  const easy = { ...search, measure: 'main', maxCount: 5000 };
  expect(await findCapacity(easy, holding(0))).toMatchObject({ count: 5000, atLeast: true });
});

test('a subject that is quick because it does nothing has no capacity', async () => {
  await expect(findCapacity(search, holding(1e6, 0))).rejects.toThrow('found no pixels lit');
});
