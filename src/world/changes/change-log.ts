import type { SlotSet } from '../entities/slot-set.ts';

/** A page is 1,024 slots. */
export const PAGE_BITS = 10;

/** How many times every slot can change before the oldest changes are forgotten. */
const PASSES_REMEMBERED = 8;
const LEAST_REMEMBERED = 256;

/** Packs four marks, read as one little-endian word, into four bits. */
const packMarks = (word: number): number => Math.imul(word, 0x10204080) >>> 28;

/**
 * Which slots of a component or query have changed. A writer only sets two bytes. A reader first calls `seal`, which
 * moves those marks into a history, and then reads the history from its own revision. So readers need no
 * registration, and the log costs nothing while nobody reads it.
 */
export class ChangeLog {
  /** Rises with each entry of the history. Call `seal` first. */
  revision = 1;
  /** One byte for each slot, and one for each page: 1 if it has changed since the last `seal`. */
  marks!: Uint8Array;
  pages!: Uint8Array;
  #markWords!: Int32Array;
  /** A ring of pairs: a block of 32 slots, and a bit for each that changed. It is made for the first reader. */
  #history: Int32Array | undefined;
  /** The earliest revision from which every change is in the history. */
  #knownFrom = 1;

  /** `capacity` is a multiple of 32. */
  constructor(capacity: number) {
    this.#allocate(capacity);
  }

  mark(slot: number): void {
    this.marks[slot] = 1;
    this.pages[slot >>> PAGE_BITS] = 1;
  }

  markSet({ blocks }: SlotSet): void {
    for (let block = 0; block < blocks.length; block++)
      if (blocks[block] !== 0) this.append(block, blocks[block]);
  }

  /** Says that any slot may have changed. */
  markEverything(): void {
    this.#knownFrom = ++this.revision;
  }

  append(block: number, bits: number): void {
    const history = this.#history;
    if (history) {
      const at = (this.revision * 2) & (history.length - 1);
      history[at] = block;
      history[at + 1] = bits;
    }
    this.revision++;
  }

  seal(): void {
    const { pages } = this;
    for (let page = 0; page < pages.length; page++) if (pages[page] !== 0) this.#sealPage(page);
  }

  /** Whether `read` can list all that has changed since a revision. */
  knows(revision: number): boolean {
    if (!this.#history) {
      const entries = Math.max(LEAST_REMEMBERED, (this.marks.length / 32) * PASSES_REMEMBERED);
      this.#history = new Int32Array(2 << (32 - Math.clz32(entries - 1)));
      this.#knownFrom = this.revision;
    }
    return revision >= this.#knownFrom && this.revision - revision <= this.#history.length / 2;
  }

  /** Passes on each entry since a revision that the log `knows`. */
  read(revision: number, into: { add(block: number, bits: number): void }): void {
    const history = this.#history as Int32Array;
    for (let each = revision; each < this.revision; each++) {
      const at = (each * 2) & (history.length - 1);
      into.add(history[at], history[at + 1]);
    }
  }

  /** Replaces `marks` and `pages`. A reader that is behind is told that everything has changed. */
  grow(capacity: number): void {
    this.seal();
    this.#history = undefined;
    this.#allocate(capacity);
  }

  #allocate(capacity: number): void {
    const buffer = new ArrayBuffer(capacity + (capacity >>> PAGE_BITS) + 1);
    this.marks = new Uint8Array(buffer, 0, capacity);
    this.#markWords = new Int32Array(buffer, 0, capacity / 4);
    this.pages = new Uint8Array(buffer, capacity);
  }

  #sealPage(page: number): void {
    const words = this.#markWords;
    const end = Math.min(words.length, (page + 1) << (PAGE_BITS - 2));
    this.pages[page] = 0;
    for (let first = page << (PAGE_BITS - 2); first < end; first += 8) {
      let bits = 0;
      for (let word = 0; word < 8; word++) {
        if (words[first + word] === 0) continue;
        bits |= packMarks(words[first + word]) << (word * 4);
        words[first + word] = 0;
      }
      if (bits !== 0) this.append(first >>> 3, bits);
    }
  }
}
