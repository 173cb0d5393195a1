import type { Bounds } from './hulls.ts';

/** In metres. */
const CELL = 1;
/** The pattern repeats after this many cells. */
const SIDE = 256;

const indexOf = (x: number, y: number): number => (x & (SIDE - 1)) * SIDE + (y & (SIDE - 1));

/** Tells quickly that a place has never been marked. It may take a place for marked that is not. */
export class Marks {
  #cells: Uint8Array | undefined;

  get isEmpty(): boolean {
    return this.#cells === undefined;
  }

  add({ minX, minY, maxX, maxY }: Bounds): void {
    this.#cells ??= new Uint8Array(SIDE * SIDE);
    const [left, top] = [Math.floor(minX / CELL), Math.floor(minY / CELL)];
    for (let x = left; x <= maxX / CELL && x < left + SIDE; x++)
      for (let y = top; y <= maxY / CELL && y < top + SIDE; y++) this.#cells[indexOf(x, y)] = 1;
  }

  /** Whether anything may be marked in the square that reaches this far from a point. */
  isNear(centerX: number, centerY: number, reach: number): boolean {
    const cells = this.#cells;
    if (!cells) return false;
    const left = Math.floor((centerX - reach) / CELL);
    const top = Math.floor((centerY - reach) / CELL);
    const right = Math.min((centerX + reach) / CELL, left + SIDE - 1);
    const bottom = Math.min((centerY + reach) / CELL, top + SIDE - 1);
    for (let x = left; x <= right; x++)
      for (let y = top; y <= bottom; y++) if (cells[indexOf(x, y)]) return true;
    return false;
  }
}
