import { grown } from '../grown.ts';

const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

const buckets = new Int32Array(DIGIT_MASK + 1);
let scratch = new Int32Array(0);

/** Turns a float's bits into a word that, read without a sign, sorts as the float does. It keeps the order of ranks too. */
const sortable = (bits: number): number => bits ^ ((bits >> 31) | (1 << 31));

/** Sorts slots by rank, then depth. The sort is stable, so slots that are equal in both keep their order. */
export function radixSort(slots: Int32Array, ranks: Int32Array, depths: Float32Array): void {
  sortBy(slots, new Int32Array(depths.buffer));
  sortBy(slots, ranks);
}

function sortBy(slots: Int32Array, words: Int32Array): void {
  const count = slots.length;
  let differing = 0;
  for (let i = 1; i < count; i++) differing |= sortable(words[slots[i]]) ^ sortable(words[slots[0]]);
  if (differing === 0) return;
  scratch = grown(scratch, count);
  const sorted = scratch.subarray(0, count);
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    if (((differing >>> shift) & DIGIT_MASK) === 0) continue;
    buckets.fill(0);
    for (let i = 0; i < count; i++) buckets[(sortable(words[slots[i]]) >>> shift) & DIGIT_MASK]++;
    for (let digit = 1; digit <= DIGIT_MASK; digit++) buckets[digit] += buckets[digit - 1];
    for (let i = count - 1; i >= 0; i--)
      sorted[--buckets[(sortable(words[slots[i]]) >>> shift) & DIGIT_MASK]] = slots[i];
    slots.set(sorted);
  }
}
