import type { WrapArea } from '../../../components/index.ts';
import { BOX, type BoundsTree, type Sweep } from '../queries/bounds-tree.ts';

/** Cells on each side. The grid repeats after that, so it covers the whole plane. */
const SIDE = 256;
/** A sweep over more cells than this is quicker to look up in the tree. */
const MOST_CELLS = 64;
/** In cells. Farther out, their numbers would not fit in 32 bits. */
const FARTHEST = 2 ** 30;

/**
 * Marks the cells that some body's bounds touch. Most shots fly through empty space, and this tells them so for a tenth
 * of the cost of searching the tree.
 */
export class OccupancyGrid {
  readonly #area: WrapArea;
  readonly #cellsPerPixel: number;
  #cells = new Uint8Array(0);
  /** How many more cells may be marked. Below 0, the grid is not in use. */
  #budget = -1;

  constructor(area: WrapArea, cellSize: number) {
    this.#area = area;
    this.#cellsPerPixel = 1 / cellSize;
  }

  /** Marks the boxes of a tree. If that takes more cells than the budget, it gives up, and no sweep counts as clear. */
  fill(tree: BoundsTree, budget: number): void {
    const boxes = tree.leafBoxes;
    // Emptying the grid costs about as much as marking a thousand cells.
    this.#budget = budget - 1000 - boxes.length / BOX;
    if (this.#budget < 0) return;
    if (this.#cells.length === 0) this.#cells = new Uint8Array(SIDE * SIDE);
    this.#cells.fill(0);
    const { x, y, width, height } = this.#area;
    for (let at = 0; at < boxes.length && this.#budget >= 0; at += BOX) {
      if (boxes[at] > boxes[at + 2]) continue;
      // What sticks out at one edge of a wrapping area comes in at the other.
      const lastX = width > 0 && boxes[at] <= x ? 1 : 0;
      const lastY = height > 0 && boxes[at + 1] <= y ? 1 : 0;
      for (let lapX = width > 0 && boxes[at + 2] >= x + width ? -1 : 0; lapX <= lastX; lapX++) {
        for (let lapY = height > 0 && boxes[at + 3] >= y + height ? -1 : 0; lapY <= lastY; lapY++)
          this.#mark(boxes, at, lapX, lapY);
      }
    }
  }

  /** True only if the sweep touches none of the boxes. */
  isClear({ x, y, dx, dy, reachX, reachY }: Sweep): boolean {
    if (this.#budget < 0) return false;
    const area = this.#area;
    const halfX = Math.abs(dx) / 2 + reachX;
    const halfY = Math.abs(dy) / 2 + reachY;
    const middleX = x + dx / 2;
    const middleY = y + dy / 2;
    if (area.width > 0 && !(middleX - halfX > area.x && middleX + halfX < area.x + area.width)) return false;
    if (area.height > 0 && !(middleY - halfY > area.y && middleY + halfY < area.y + area.height))
      return false;
    const scale = this.#cellsPerPixel;
    const isSmall = (2 * halfX * scale + 1) * (2 * halfY * scale + 1) <= MOST_CELLS;
    if (!(isSmall && (Math.abs(middleX) + Math.abs(middleY)) * scale < FARTHEST)) return false;
    const left = Math.floor((middleX - halfX) * scale) | 0;
    const right = Math.floor((middleX + halfX) * scale) | 0;
    const bottom = Math.floor((middleY + halfY) * scale) | 0;
    const cells = this.#cells;
    let marks = 0;
    for (let row = Math.floor((middleY - halfY) * scale) | 0; row <= bottom; row++) {
      const start = (row & (SIDE - 1)) * SIDE;
      for (let column = left; column <= right; column++) marks |= cells[start + (column & (SIDE - 1))];
    }
    return marks === 0;
  }

  #mark(boxes: Readonly<Float64Array>, at: number, lapX: number, lapY: number): void {
    const scale = this.#cellsPerPixel;
    const left = Math.floor((boxes[at] + lapX * this.#area.width) * scale);
    const top = Math.floor((boxes[at + 1] + lapY * this.#area.height) * scale);
    const columns = Math.min(SIDE, Math.floor((boxes[at + 2] + lapX * this.#area.width) * scale) - left + 1);
    const rows = Math.min(SIDE, Math.floor((boxes[at + 3] + lapY * this.#area.height) * scale) - top + 1);
    this.#budget -= rows * columns;
    if (this.#budget < 0) return;
    const cells = this.#cells;
    for (let row = 0; row < rows; row++) {
      const start = (((top | 0) + row) & (SIDE - 1)) * SIDE;
      for (let column = 0; column < columns; column++)
        cells[start + (((left | 0) + column) & (SIDE - 1))] = 1;
    }
  }
}
