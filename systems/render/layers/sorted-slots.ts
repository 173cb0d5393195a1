import { grown } from '../grown.ts';
import { radixSort } from './radix-sort.ts';

/** What has happened to a slot since the last `settle`. */
const UNCHANGED = 0;
const NEW_DEPTH = 1;
const NEW_RANK = 2;

/** An insertion sort gives way to a radix sort after this many moves for each slot. */
const INSERTION_BUDGET = 8;

/**
 * Slots in order of rank, then depth, then slot. A few changes are merged into the list. When many depths change a
 * little, as in sorting by y, an insertion sort repairs it. Otherwise a radix sort makes it afresh.
 */
export class SortedSlots {
  /** The first `size` are in order, as of the last `settle`. */
  slots = new Int32Array(0);
  size = 0;
  /** By slot. A rank of 0 means that the slot is not listed. */
  ranks = new Int32Array(0);
  depths = new Float32Array(0);
  #states = new Uint8Array(0);
  #changed = new Int32Array(0);
  #changedCount = 0;
  #newRankCount = 0;
  #hasNewDepths = false;

  /** Makes room for `extent` slots. */
  reserve(extent: number): void {
    this.slots = grown(this.slots, extent);
    this.ranks = grown(this.ranks, extent);
    this.depths = grown(this.depths, extent);
    this.#states = grown(this.#states, extent);
    this.#changed = grown(this.#changed, extent);
  }

  /** Gives a slot its place, or with a rank of 0 takes it out. `z` is a 32-bit float; `-0` and `NaN` count as 0. */
  set(slot: number, rank: number, z: number): void {
    const depth = (rank !== 0 && z) || 0;
    const isNewRank = this.ranks[slot] !== rank;
    if (!isNewRank && this.depths[slot] === depth) return;
    const states = this.#states;
    if (states[slot] === UNCHANGED) this.#changed[this.#changedCount++] = slot;
    states[slot] |= isNewRank ? NEW_RANK : NEW_DEPTH;
    if (isNewRank) this.#newRankCount++;
    this.ranks[slot] = rank;
    this.depths[slot] = depth;
  }

  /** Says that `depths` has been written directly, for listed slots. That is quicker than `set` when most change. */
  noteNewDepths(): void {
    this.#hasNewDepths = true;
  }

  /** Puts the list in order. Returns whether it may have changed. */
  settle(): boolean {
    const count = this.#changedCount;
    if (count === 0 && !this.#hasNewDepths) return false;
    const sortsInPlace = this.#hasNewDepths || (count - this.#newRankCount) * 16 > this.size;
    const leaves = sortsInPlace ? NEW_RANK : NEW_RANK | NEW_DEPTH;
    if (!sortsInPlace || this.#newRankCount > 0) this.#remove(leaves);
    const arriving = this.#takeArrivals(leaves);
    if (arriving > this.size || (sortsInPlace && !this.#insertionSort())) this.#sortAll();
    else if (arriving > 0) this.#merge(arriving);
    this.#changedCount = this.#newRankCount = 0;
    this.#hasNewDepths = false;
    return true;
  }

  /** The index of the first slot of this rank or a higher one. */
  startOf(rank: number): number {
    return this.#search(rank, Number.NEGATIVE_INFINITY, 0, this.size);
  }

  #remove(state: number): void {
    const { slots, size } = this;
    const states = this.#states;
    let kept = 0;
    for (let i = 0; i < size; i++) {
      const slot = slots[i];
      if ((states[slot] & state) === 0) slots[kept++] = slot;
    }
    this.size = kept;
  }

  /** Clears the states, and leaves in `#changed` the slots that must be put into the list. Returns their number. */
  #takeArrivals(state: number): number {
    const { ranks } = this;
    const changed = this.#changed;
    const states = this.#states;
    let arriving = 0;
    for (let i = 0, count = this.#changedCount; i < count; i++) {
      const slot = changed[i];
      if ((states[slot] & state) !== 0 && ranks[slot] !== 0) changed[arriving++] = slot;
      states[slot] = UNCHANGED;
    }
    return arriving;
  }

  /** Returns false if it gave up, because the list was far from sorted. The ranks are in order already. */
  #insertionSort(): boolean {
    const { slots, ranks, depths, size } = this;
    let budget = size * INSERTION_BUDGET;
    for (let i = 1; i < size && budget > 0; i++) {
      const slot = slots[i];
      const depth = depths[slot];
      let at = i;
      for (; at > 0; at--) {
        const other = slots[at - 1];
        if (
          depths[other] < depth ||
          (depths[other] === depth && other < slot) ||
          ranks[other] !== ranks[slot]
        )
          break;
        slots[at] = other;
      }
      slots[at] = slot;
      budget -= i - at;
    }
    return budget > 0;
  }

  #sortAll(): void {
    const { slots, ranks } = this;
    let size = 0;
    for (let slot = 0; slot < ranks.length; slot++) if (ranks[slot] !== 0) slots[size++] = slot;
    radixSort(slots.subarray(0, size), ranks, this.depths);
    this.size = size;
  }

  #merge(count: number): void {
    const { slots, ranks, depths } = this;
    const arrivals = this.#changed.subarray(0, count).sort();
    radixSort(arrivals, ranks, depths);
    let end = this.size;
    this.size += count;
    for (let i = count - 1; i >= 0; i--) {
      const slot = arrivals[i];
      const at = this.#search(ranks[slot], depths[slot], slot, end);
      if (at < end) slots.copyWithin(at + i + 1, at, end);
      slots[at + i] = slot;
      end = at;
    }
  }

  #search(rank: number, depth: number, slot: number, end: number): number {
    const { slots, ranks, depths } = this;
    let low = 0;
    let high = end;
    while (low < high) {
      const middle = (low + high) >> 1;
      const other = slots[middle];
      if ((ranks[other] - rank || depths[other] - depth || other - slot) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
