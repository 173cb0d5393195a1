import { DataTexture, ROW } from '../data-texture.ts';
import { firstDifference } from './first-difference.ts';

/**
 * A column's values after each of the last two steps, on the GPU.
 * The two textures take turns as the newer, so a step costs one copy, and an upload of the rows that moved.
 */
export class BlendedColumn {
  readonly textures = [new DataTexture(1), new DataTexture(1)] as const;
  /** Which texture holds the last step. */
  newer = 0;
  /** Which holds the step before: the same one when that step changed nothing. */
  older = 0;
  /** Rises whenever a value is recorded. */
  revision = 0;
  /** The part of the column in use, kept so that a step allocates nothing. */
  #used: Float32Array = new Float32Array(0);

  /** Makes room for `extent` slots. */
  reserve(extent: number): void {
    this.textures[0].reserve(extent);
    this.textures[1].reserve(extent);
  }

  /** The first slot from `start` on whose value is not the recorded one, or `extent` if there is none. */
  findChange(column: Readonly<Float32Array>, start: number, extent: number): number {
    const end = Math.min(extent, column.length);
    const slot = firstDifference(column, this.textures[this.newer].floats, start, end);
    return slot < end ? slot : extent;
  }

  /** Forgets the older step, so that every slot is drawn in place. */
  rest(): void {
    this.older = this.newer;
  }

  /** Records `column` as the newer step. Call `rest` first. */
  advance(column: Readonly<Float32Array>, extent: number): void {
    if (this.findChange(column, 0, extent) === extent) return;
    this.revision++;
    this.newer = 1 - this.newer;
    const texture = this.textures[this.newer];
    if (this.#used.length !== extent || this.#used.buffer !== column.buffer)
      this.#used = column.subarray(0, extent);
    // A row in which all moves is found out at its first slot.
    for (let start = 0; start < extent; start += ROW) {
      const end = Math.min(start + ROW, extent);
      if (firstDifference(column, texture.floats, start, end) < end) texture.touchRange(start, end);
    }
    texture.floats.set(this.#used);
  }

  /** Gives `slot` the same value in both steps. */
  place(slot: number, value: number): void {
    this.#write(this.newer, slot, value);
    this.#write(this.older, slot, value);
  }

  /** A slot's value after the last step. */
  latest(slot: number): number {
    return this.textures[this.newer].floats[slot];
  }

  /** How far the last step moved a slot: by the short way, if values repeat every `period`. */
  moveOf(slot: number, period: number): number {
    const move = this.latest(slot) - this.textures[this.older].floats[slot];
    return (period > 0 && period < Infinity ? move - period * Math.round(move / period) : move) || 0;
  }

  /** Gives `slot` the move that the last step gave `from`. */
  carry(slot: number, from: number): void {
    if (this.older === this.newer) return;
    this.#write(this.older, slot, this.latest(slot) - this.moveOf(from, 0));
  }

  upload(): void {
    this.textures[0].upload();
    this.textures[1].upload();
  }

  destroy(): void {
    for (const texture of this.textures) texture.destroy();
  }

  #write(side: number, slot: number, value: number): void {
    const texture = this.textures[side];
    if (texture.floats[slot] === value) return;
    texture.floats[slot] = value;
    texture.touch(slot);
    this.revision++;
  }
}
