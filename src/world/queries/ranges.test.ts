import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRuntime, defineComponent, rangesOf } from '../../index.ts';

const Marked = defineComponent('Marked');

test("the ranges hold exactly the query's slots, and no two touch", async () => {
  const lengths = fc.array(fc.oneof(fc.nat(2), fc.constantFrom(31, 32, 63, 64, 300)), { maxLength: 8 });
  const property = fc.asyncProperty(lengths, async (stretches) => {
    const { world } = await createRuntime();
    for (const [index, length] of stretches.entries()) {
      for (let made = 0; made < length; made++) world.spawn(...(index % 2 ? [] : [Marked()]));
    }
    const query = world.query(Marked);
    const ranges = rangesOf(query);
    const slots = [];
    for (let at = 0; at < ranges.length; at += 2) {
      for (let slot = ranges[at]; slot < ranges[at + 1]; slot++) slots.push(slot);
    }
    expect(slots).toEqual([...query.slots]);
    expect(new Set(ranges).size).toBe(ranges.length);
  });
  // 63 entities fill a bitset to its very last bit.
  await fc.assert(property, { seed: 1, numRuns: 60, examples: [[[63]]] });
});

test('ranges are kept until the query changes, and those handed out stay as they were', async () => {
  const { world } = await createRuntime();
  const entities = Array.from({ length: 6 }, (_, index) => world.spawn(...(index % 2 ? [] : [Marked()])));
  const query = world.query(Marked);
  const before = rangesOf(query);
  expect(rangesOf(query)).toBe(before);
  world.despawn(entities[2]);
  expect([...rangesOf(query)]).toEqual([1, 2, 5, 6]);
  expect([...before]).toEqual([1, 2, 3, 4, 5, 6]);
});
