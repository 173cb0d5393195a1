import { lowestBit } from '../entities/slot-set.ts';

const NONE = new Int32Array(0);

/** A set of slots that costs by what it holds, however high they are. Listing it empties it. */
export class BlockSet {
  /** A bit for each slot. */
  #bits = NONE;
  /** The first `#count` are the blocks that have a bit set. */
  #blocks = NONE;
  #count = 0;
  #isSorted = true;
  #buffer = NONE;
  /** The latest list, kept so that another of its length allocates nothing. */
  #list = NONE;

  /** Makes room for the slots below `extent`. The set must be empty. */
  reserve(extent: number): void {
    if (extent <= this.#bits.length * 32) return;
    this.#bits = new Int32Array((extent >>> 4) + 1);
    this.#blocks = new Int32Array(this.#bits.length);
  }

  add(block: number, bits: number): void {
    if (bits === 0) return;
    if (this.#bits[block] === 0) {
      if (this.#count > 0 && block < this.#blocks[this.#count - 1]) this.#isSorted = false;
      this.#blocks[this.#count++] = block;
    }
    this.#bits[block] |= bits;
  }

  /** Adds every slot below `extent` but slot 0, which is never used. */
  addAll(extent: number): void {
    for (let block = 0; block * 32 < extent; block++) {
      const bits = (extent - block * 32 >= 32 ? -1 : ~(-1 << extent)) & (block === 0 ? ~1 : -1);
      this.add(block, bits);
    }
  }

  /** The slots, ascending. The array is reused by the next call. */
  takeSlots(): Int32Array {
    if (this.#count === 0) return NONE;
    const out = this.#prepare(this.#count * 32);
    let length = 0;
    for (let index = 0; index < this.#count; index++) {
      const block = this.#blocks[index];
      for (let word = this.#bits[block]; word !== 0; word &= word - 1)
        out[length++] = block * 32 + lowestBit(word);
    }
    return this.#finish(length);
  }

  /** The same as unbroken ranges, two numbers each: the first slot, and one past the last. */
  takeRanges(): Int32Array {
    if (this.#count === 0) return NONE;
    const out = this.#prepare(this.#count * 32);
    let length = 0;
    for (let index = 0; index < this.#count; index++) {
      const block = this.#blocks[index];
      const word = this.#bits[block];
      for (let edges = word ^ (word << 1); edges !== 0; edges &= edges - 1) {
        const slot = block * 32 + lowestBit(edges);
        // A range that begins where the last one ended continues it.
        if (length > 0 && out[length - 1] === slot) length--;
        else out[length++] = slot;
      }
      if (word < 0) out[length++] = block * 32 + 32;
    }
    return this.#finish(length);
  }

  #prepare(most: number): Int32Array {
    if (!this.#isSorted) this.#blocks.subarray(0, this.#count).sort();
    if (this.#buffer.length < most) {
      this.#buffer = new Int32Array(most + (most >>> 1));
      this.#list = NONE;
    }
    return this.#buffer;
  }

  #finish(length: number): Int32Array {
    for (let index = 0; index < this.#count; index++) this.#bits[this.#blocks[index]] = 0;
    this.#count = 0;
    this.#isSorted = true;
    if (this.#list.length !== length) this.#list = this.#buffer.subarray(0, length);
    return this.#list;
  }
}
