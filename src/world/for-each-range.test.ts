import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRuntime, defineComponent, forEachRange } from '../index.ts';

const Marked = defineComponent('Marked');

function rangesOf(query, during = () => {}) {
  const ranges = [];
  forEachRange(query, (start, end) => {
    ranges.push([start, end]);
    during();
  });
  return ranges;
}

test("the ranges hold exactly the query's slots, and no two touch", async () => {
  const lengths = fc.array(fc.oneof(fc.nat(2), fc.constantFrom(31, 32, 63, 64, 300)), { maxLength: 8 });
  const property = fc.asyncProperty(lengths, async (stretches) => {
    const { world } = await createRuntime();
    for (const [index, length] of stretches.entries()) {
      for (let made = 0; made < length; made++) world.spawn(...(index % 2 ? [] : [Marked()]));
    }
    const query = world.query(Marked);
    const ranges = rangesOf(query);
    const slots = ranges.flatMap(([start, end]) => Array.from({ length: end - start }, (_, i) => start + i));
    expect(slots).toEqual([...query.slots]);
    expect(new Set(ranges.flat()).size).toBe(ranges.length * 2);
  });
  // 63 entities fill a bitset to its very last bit.
  await fc.assert(property, { seed: 1, numRuns: 60, examples: [[[63]]] });
});

test('spawning, despawning and a nested loop do not disturb the ranges under way', async () => {
  const { world } = await createRuntime();
  const entities = Array.from({ length: 6 }, (_, index) => world.spawn(...(index % 2 ? [] : [Marked()])));
  const query = world.query(Marked);
  const ranges = rangesOf(query, () => {
    world.despawn(entities[2]);
    world.spawn(Marked());
    rangesOf(world.query());
  });
  expect(ranges).toEqual([
    [1, 2],
    [3, 4],
    [5, 6],
  ]);
});
