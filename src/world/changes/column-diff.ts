import type { Column } from '../components/field-types.ts';
import type { SlotSet } from '../entities/slot-set.ts';
import { type ChangeLog, PAGE_BITS } from './change-log.ts';

const BLOCKS_IN_PAGE = 1 << (PAGE_BITS - 5);

/** Updates one block of a copy, and returns a bit for each slot that differed. A slot is `bytes` wide. */
function compareBlock(words: Int32Array, copy: Int32Array, block: number, bytes: number): number {
  const first = block * 8 * bytes;
  let bits = 0;
  if (bytes === 4) {
    for (let slot = 0; slot < 32; slot++) {
      const word = words[first + slot];
      if (word === copy[first + slot]) continue;
      copy[first + slot] = word;
      bits |= 1 << slot;
    }
    return bits;
  }
  for (let at = 0; at < 8 * bytes; at++) {
    const flipped = words[first + at] ^ copy[first + at];
    if (flipped === 0) continue;
    copy[first + at] ^= flipped;
    for (let byte = 0; byte < 4; byte++)
      if ((flipped >>> (byte * 8)) & 255) bits |= 1 << ((at * 4 + byte) / bytes);
  }
  return bits;
}

/**
 * Finds writes into the columns that `world.columns` has handed out, by comparing them with a copy, and adds them to
 * the log. It is the only place that searches for changes.
 */
export class ColumnDiff {
  readonly #columns: readonly { readonly words: Int32Array; readonly bytes: number; copy: Int32Array }[];
  readonly #members: SlotSet;
  readonly #log: ChangeLog;

  /** The columns must be pinned. */
  constructor(columns: readonly Column[], members: SlotSet, log: ChangeLog) {
    this.#members = members;
    this.#log = log;
    this.#columns = columns.map(({ buffer, BYTES_PER_ELEMENT }) => ({
      words: new Int32Array(buffer),
      bytes: BYTES_PER_ELEMENT,
      copy: new Int32Array(0),
    }));
    log.markSet(members);
  }

  compareAll(): void {
    this.#compare(0, this.#members.blocks.length);
  }

  /** Keeps the copy up with logged writes. Otherwise, a raw write that undid one would go unseen. */
  compareMarked(): void {
    const { pages } = this.#log;
    for (let page = 0; page < pages.length; page++) {
      if (pages[page] !== 0) this.#compare(page * BLOCKS_IN_PAGE, (page + 1) * BLOCKS_IN_PAGE);
    }
  }

  #compare(start: number, end: number): void {
    const { blocks } = this.#members;
    const columns = this.#columns;
    if (columns.length > 0 && columns[0].copy.length < blocks.length * 8 * columns[0].bytes) this.#grow();
    for (let block = start; block < end && block < blocks.length; block++) {
      if (blocks[block] === 0) continue;
      let bits = 0;
      for (let index = 0; index < columns.length; index++) {
        const { words, copy, bytes } = columns[index];
        bits |= compareBlock(words, copy, block, bytes);
      }
      if ((bits & blocks[block]) !== 0) this.#log.append(block, bits & blocks[block]);
    }
  }

  #grow(): void {
    for (const column of this.#columns) {
      const longer = new Int32Array(this.#members.blocks.length * 8 * column.bytes);
      longer.set(column.copy);
      column.copy = longer;
    }
  }
}
