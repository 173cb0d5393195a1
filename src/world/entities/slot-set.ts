import { isLocalBlock } from './entity.ts';

/** The position of the lowest set bit. */
export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

/** A set of slots, one bit each, which lists itself in ascending order. */
export class SlotSet {
  /** One word for each block of 32 slots. */
  blocks: Int32Array = new Int32Array(0);
  size = 0;

  /** The bits of one block; zero past the end. */
  block(index: number): number {
    return index < this.blocks.length ? this.blocks[index] : 0;
  }

  has(slot: number): boolean {
    const { blocks } = this;
    return slot >>> 5 < blocks.length && (blocks[slot >>> 5] & (1 << slot)) !== 0;
  }

  /** Returns whether the slot is new to the set. */
  add(slot: number): boolean {
    const index = slot >>> 5;
    if (index >= this.blocks.length) this.#grow(index);
    const word = this.blocks[index];
    if ((word & (1 << slot)) !== 0) return false;
    this.blocks[index] = word | (1 << slot);
    this.size++;
    return true;
  }

  /** Returns whether the slot was in the set. */
  delete(slot: number): boolean {
    if (!this.has(slot)) return false;
    this.blocks[slot >>> 5] &= ~(1 << slot);
    this.size--;
    return true;
  }

  #grow(index: number): void {
    const longer = new Int32Array(index + (index >>> 1) + 2);
    longer.set(this.blocks);
    this.blocks = longer;
  }

  clear(): void {
    if (this.size > 0) this.blocks.fill(0);
    this.size = 0;
  }

  /** The lowest slot of a set that is not empty. */
  lowest(): number {
    const index = this.blocks.findIndex(Boolean);
    return (index << 5) + lowestBit(this.blocks[index]);
  }

  /** The highest slot of a set that is not empty. */
  highest(): number {
    const index = this.blocks.findLastIndex(Boolean);
    return (index << 5) + 31 - Math.clz32(this.blocks[index]);
  }

  /** Lists the slots into `out`, which must have room for them. */
  list(out: Int32Array = new Int32Array(this.size)): Int32Array {
    const { blocks, size } = this;
    for (let index = 0, count = 0; count < size; index++) {
      const first = index << 5;
      if (blocks[index] === -1) for (let bit = 0; bit < 32; bit++) out[count++] = first + bit;
      else
        for (let word = blocks[index]; word !== 0; word &= word - 1) out[count++] = first + lowestBit(word);
    }
    return out;
  }

  /** A copy without the slots of `Local` entities. */
  shared(): SlotSet {
    const copy = new SlotSet();
    if (this.size === 0) return copy;
    copy.blocks = this.blocks.slice();
    copy.size = this.size;
    for (let index = 0; index < copy.blocks.length; index++) {
      if (!isLocalBlock(index)) continue;
      for (let word = copy.blocks[index]; word !== 0; word &= word - 1) copy.size--;
      copy.blocks[index] = 0;
    }
    return copy;
  }

  /** Visits each slot, `Local` ones aside, that is in only one of the two sets. `visit` may change this set. */
  forEachDifference(other: SlotSet, visit: (slot: number) => void): void {
    const count = Math.max(this.blocks.length, other.blocks.length);
    for (let index = 0; index < count; index++) {
      if (isLocalBlock(index)) continue;
      for (let word = this.block(index) ^ other.block(index); word !== 0; word &= word - 1) {
        visit((index << 5) + lowestBit(word));
      }
    }
  }
}
