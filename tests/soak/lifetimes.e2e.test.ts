import { expect, test } from 'vitest';
import { createAndDestroy, leftoversOf } from './lifetimes.ts';

// `npm run soak` runs 50 rounds.

test('games with every plugin, once destroyed, leave nothing in the page', async () => {
  const run = await createAndDestroy(6);
  expect(leftoversOf(run)).toEqual([]);
  // So the count can see each of them.
  const unseen = Object.keys(run.before).filter((kind) => run.during[kind] <= run.before[kind]);
  expect(unseen).toEqual(['objectUrls']);
});
