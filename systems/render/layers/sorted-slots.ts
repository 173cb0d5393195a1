import { grown } from '../grown.ts';

const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

const float = new Float32Array(1);
const floatBits = new Int32Array(float.buffer);

/** A word that, read without its sign, sorts as `z` does. `-0` and `NaN` count as 0. */
function sortable(z: number): number {
  float[0] = z || 0;
  return floatBits[0] ^ ((floatBits[0] >> 31) | (1 << 31));
}

/** Slots in order of rank, then z, then slot. Moving a few costs a pass over the list; moving many, a radix sort. */
export class SortedSlots {
  /** The first `size` are in order, as of the last `settle`. */
  slots = new Int32Array(0);
  size = 0;
  /** By slot; 0 for one that is not listed. */
  ranks = new Int32Array(0);
  #keys = new Int32Array(0);
  #isMoved = new Uint8Array(0);
  #moved = new Int32Array(0);
  #movedCount = 0;
  #scratch = new Int32Array(0);
  readonly #buckets = new Int32Array(DIGIT_MASK + 1);

  /** Makes room for `extent` slots. */
  reserve(extent: number): void {
    if (extent <= this.ranks.length) return;
    this.slots = grown(this.slots, extent);
    this.ranks = grown(this.ranks, extent);
    this.#keys = grown(this.#keys, extent);
    this.#isMoved = grown(this.#isMoved, extent);
    this.#moved = grown(this.#moved, extent);
    this.#scratch = grown(this.#scratch, extent);
  }

  /** Gives a slot its place, or with a rank of 0 takes it out. */
  set(slot: number, rank: number, z: number): void {
    const key = rank === 0 ? 0 : sortable(z);
    if (this.ranks[slot] === rank && this.#keys[slot] === key) return;
    this.ranks[slot] = rank;
    this.#keys[slot] = key;
    if (this.#isMoved[slot] === 0) this.#moved[this.#movedCount++] = slot;
    this.#isMoved[slot] = 1;
  }

  /** Puts the list in order. Returns whether any slot was moved. */
  settle(): boolean {
    if (this.#movedCount === 0) return false;
    if (this.#movedCount * 16 > this.size) this.#sortAll();
    else this.#mergeMoved();
    this.#movedCount = 0;
    return true;
  }

  /** The index of the first slot of this rank or a higher one. */
  startOf(rank: number): number {
    return this.#search(rank, 0, 0, this.size);
  }

  #sortAll(): void {
    const { slots, ranks } = this;
    let size = 0;
    for (let slot = 0; slot < ranks.length; slot++) if (ranks[slot] !== 0) slots[size++] = slot;
    this.#isMoved.fill(0);
    this.#sort(slots, size);
    this.size = size;
  }

  #mergeMoved(): void {
    const { slots, ranks, size } = this;
    const [moved, isMoved] = [this.#moved, this.#isMoved];
    let kept = 0;
    for (let i = 0; i < size; i++) if (isMoved[slots[i]] === 0) slots[kept++] = slots[i];
    let arriving = 0;
    for (const slot of moved.subarray(0, this.#movedCount).sort()) {
      isMoved[slot] = 0;
      if (ranks[slot] !== 0) moved[arriving++] = slot;
    }
    this.#sort(moved, arriving);
    this.size = kept + arriving;
    while (arriving-- > 0) {
      const slot = moved[arriving];
      const at = this.#search(ranks[slot], this.#keys[slot], slot, kept);
      slots.copyWithin(at + arriving + 1, at, kept);
      slots[at + arriving] = slot;
      kept = at;
    }
  }

  #search(rank: number, key: number, slot: number, end: number): number {
    let low = 0;
    let high = end;
    while (low < high) {
      const middle = (low + high) >> 1;
      const other = this.slots[middle];
      if ((this.ranks[other] - rank || (this.#keys[other] >>> 0) - (key >>> 0) || other - slot) < 0)
        low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Each pass is stable, so ascending slots stay so among equals. */
  #sort(slots: Int32Array, count: number): void {
    this.#sortBy(this.#keys, slots, count);
    this.#sortBy(this.ranks, slots, count);
  }

  #sortBy(words: Int32Array, slots: Int32Array, count: number): void {
    const [buckets, scratch] = [this.#buckets, this.#scratch];
    const first = words[slots[0]];
    let differing = 0;
    for (let i = 1; i < count; i++) differing |= words[slots[i]] ^ first;
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      if (((differing >>> shift) & DIGIT_MASK) === 0) continue;
      buckets.fill(0);
      for (let i = 0; i < count; i++) buckets[(words[slots[i]] >>> shift) & DIGIT_MASK]++;
      for (let digit = 1; digit <= DIGIT_MASK; digit++) buckets[digit] += buckets[digit - 1];
      for (let i = count - 1; i >= 0; i--)
        scratch[--buckets[(words[slots[i]] >>> shift) & DIGIT_MASK]] = slots[i];
      slots.set(scratch.subarray(0, count));
    }
  }
}
