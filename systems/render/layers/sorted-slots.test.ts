import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRandom } from '../../../src/index.ts';
import { SortedSlots } from './sorted-slots.ts';

test('after few moves or many, slots are in order of rank, then z, then slot', () => {
  const z = fc.oneof(
    fc.constantFrom(0, -0, 1, -1, Infinity, -Infinity),
    fc.float({ noNaN: true, noDefaultInfinity: true }),
  );
  const move = fc.tuple(fc.nat(299), fc.constantFrom(0, 1, 2, 3000), z);
  const batch = fc.oneof(fc.array(move, { maxLength: 8 }), fc.array(move, { minLength: 40, maxLength: 80 }));
  const property = fc.property(fc.array(batch, { maxLength: 6 }), (batches) => {
    const sorted = new SortedSlots();
    const model = new Map();
    sorted.reserve(300);
    for (const moves of [Array.from({ length: 250 }, (_, slot) => [slot, 1, 0]), ...batches]) {
      for (const [slot, rank, z] of moves) {
        sorted.set(slot, rank, z);
        model.set(slot, { slot, rank, z });
      }
      sorted.settle();
      const listed = [...model.values()].filter(({ rank }) => rank > 0);
      listed.sort((a, b) => a.rank - b.rank || a.z - b.z || a.slot - b.slot);
      expect([...sorted.slots.subarray(0, sorted.size)]).toEqual(listed.map(({ slot }) => slot));
      expect(sorted.startOf(2)).toBe(listed.filter(({ rank }) => rank < 2).length);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test.each([0.5, 1000])(
  'slots stay in order while every depth moves by up to %f, and some come and go',
  (reach) => {
    const random = createRandom(1);
    const sorted = new SortedSlots();
    const model = Array.from({ length: 500 }, (_, slot) => ({ slot, rank: 1, z: random.next() * 100 - 50 }));
    sorted.reserve(model.length);
    for (let round = 0; round < 20; round++) {
      for (const item of model) {
        if (random.next() < 0.02) item.rank = Math.floor(random.next() * 3);
        // Rounding makes ties.
        item.z = Math.round((item.z + (random.next() - 0.5) * reach) * 8) / 8;
        sorted.set(item.slot, item.rank, item.z);
      }
      sorted.settle();
      const listed = model.filter(({ rank }) => rank > 0).sort((a, b) => a.rank - b.rank || a.z - b.z);
      expect([...sorted.slots.subarray(0, sorted.size)]).toEqual(listed.map(({ slot }) => slot));
    }
  },
);
