import { kdOrder } from './kd-order.ts';

/** A box of half-sizes `reachX` and `reachY` whose centre goes from (x, y) by (dx, dy). */
export class Sweep {
  x = 0;
  y = 0;
  dx = 0;
  dy = 0;
  reachX = 0;
  reachY = 0;
}

/** Numbers for each node: least x, least y, greatest x, greatest y. */
export const BOX = 4;
const EMPTY = [Infinity, Infinity, -Infinity, -Infinity];
/** Leaves are put in order again once each has moved this many times, on average. */
const MOVES_PER_SORT = 16;

/**
 * Finds boxes, each under a small whole id, in logarithmic time. It is a complete binary tree in one array:
 * node n has the children 2n and 2n + 1. An empty box is inside out.
 * What a search finds does not depend on the tree's history, but the order does.
 */
export class BoundsTree {
  /** The ids that the last search found. A change to the tree may replace the array. */
  found: Int32Array = new Int32Array(1);
  /** The first leaf, and the number of leaves. */
  #span = 1;
  #boxes = new Float64Array([...EMPTY, ...EMPTY]);
  /** By leaf, less `#span`; -1 once deleted. */
  #ids: number[] = [];
  /** By id; 0 or nothing if it has none. */
  readonly #leaves: number[] = [];
  /** Leaves whose ancestors are out of date; past a few, they are only counted. */
  readonly #stale: number[] = [];
  #staleCount = 0;
  #sortedCount = 0;
  #moves = 0;

  /** The leaves, with `BOX` numbers for each. Some may be empty. */
  get leafBoxes(): Readonly<Float64Array> {
    return this.#boxes.subarray(this.#span * BOX, (this.#span + this.#ids.length) * BOX);
  }

  /** Adds or moves a box, given by its centre and half-sizes. */
  set(id: number, x: number, y: number, reachX: number, reachY: number = reachX): void {
    const leaf = this.#leaves[id] || this.#add(id);
    const boxes = this.#boxes;
    const at = leaf * BOX;
    const isSameX = boxes[at] === x - reachX && boxes[at + 2] === x + reachX;
    if (isSameX && boxes[at + 1] === y - reachY && boxes[at + 3] === y + reachY) return;
    boxes[at] = x - reachX;
    boxes[at + 1] = y - reachY;
    boxes[at + 2] = x + reachX;
    boxes[at + 3] = y + reachY;
    this.#markStale(leaf);
  }

  delete(id: number): void {
    const leaf = this.#leaves[id];
    if (!leaf) return;
    this.#leaves[id] = 0;
    this.#ids[leaf - this.#span] = -1;
    this.#boxes.set(EMPTY, leaf * BOX);
    this.#markStale(leaf);
  }

  /** How far the boxes stick out of the stretch from `start` to `end`, on x (0) or y (1). */
  overhang(axis: 0 | 1, start: number, end: number): number {
    this.#settle();
    return Math.max(0, start - this.#boxes[BOX + axis], this.#boxes[BOX + 2 + axis] - end);
  }

  /** Lists in `found` each box that the sweep touches, as if all had been moved by the shift. Returns how many. */
  search(sweep: Sweep, shiftX: number, shiftY: number): number {
    this.#settle();
    const boxes = this.#boxes;
    const span = this.#span;
    const { dx, dy } = sweep;
    const x = sweep.x + dx / 2 - shiftX;
    const y = sweep.y + dy / 2 - shiftY;
    const reachX = sweep.reachX + Math.abs(dx) / 2;
    const reachY = sweep.reachY + Math.abs(dy) / 2;
    let count = 0;
    for (let node = 1; node > 0; ) {
      const at = node * BOX;
      const left = boxes[at] - x;
      const top = boxes[at + 1] - y;
      const right = boxes[at + 2] - x;
      const bottom = boxes[at + 3] - y;
      const isMet =
        left <= reachX &&
        right >= -reachX &&
        top <= reachY &&
        bottom >= -reachY &&
        Math.abs((left + right) * dy - (top + bottom) * dx) <=
          (right - left + 2 * sweep.reachX) * Math.abs(dy) + (bottom - top + 2 * sweep.reachY) * Math.abs(dx);
      if (isMet && node < span) {
        node *= 2;
        continue;
      }
      if (isMet) this.found[count++] = this.#ids[node - span];
      while (node & 1) node >>= 1;
      if (node > 0) node++;
    }
    return count;
  }

  #add(id: number): number {
    if (this.#ids.length === this.#span) this.#sort();
    while (this.#leaves.length <= id) this.#leaves.push(0);
    this.#leaves[id] = this.#span + this.#ids.push(id) - 1;
    return this.#leaves[id];
  }

  #markStale(leaf: number): void {
    if (this.#staleCount < this.#span / 8) this.#stale[this.#staleCount] = leaf;
    this.#staleCount++;
  }

  #settle(): void {
    if (this.#staleCount === 0) return;
    this.#moves += this.#staleCount;
    const count = this.#ids.length;
    // New leaves go at the end, wherever they lie, so a search may have to look at all of them.
    const isMuddled = count - this.#sortedCount > 16 + 4 * Math.sqrt(count);
    if (isMuddled || this.#moves > MOVES_PER_SORT * count) this.#sort();
    if (this.#staleCount > this.#span / 8) {
      for (let node = this.#span - 1; node > 0; node--) this.#enclose(node);
    } else {
      for (let index = 0; index < this.#staleCount; index++) {
        for (let node = this.#stale[index] >> 1; node > 0; node >>= 1) this.#enclose(node);
      }
    }
    this.#staleCount = 0;
  }

  #enclose(node: number): void {
    const boxes = this.#boxes;
    const at = node * BOX;
    boxes[at] = Math.min(boxes[2 * at], boxes[2 * at + BOX]);
    boxes[at + 1] = Math.min(boxes[2 * at + 1], boxes[2 * at + BOX + 1]);
    boxes[at + 2] = Math.max(boxes[2 * at + 2], boxes[2 * at + BOX + 2]);
    boxes[at + 3] = Math.max(boxes[2 * at + 3], boxes[2 * at + BOX + 3]);
  }

  /** Lays the leaves out afresh, with room for more. Every other node is left stale. */
  #sort(): void {
    const old = this.#boxes;
    const live = this.#ids.filter((id) => id >= 0);
    const order = new Int32Array(live.length);
    const xs = new Float64Array(live.length);
    const ys = new Float64Array(live.length);
    for (let index = 0; index < live.length; index++) {
      const at = this.#leaves[live[index]] * BOX;
      order[index] = index;
      xs[index] = old[at] + old[at + 2];
      ys[index] = old[at + 1] + old[at + 3];
    }
    let span = 16;
    while (span < live.length * 1.25) span *= 2;
    kdOrder(order, xs, ys, 0, live.length, span);

    const ids = live.slice();
    const boxes = new Float64Array(2 * span * BOX);
    for (let at = span * BOX; at < boxes.length; at++) boxes[at] = at & 2 ? -Infinity : Infinity;
    for (let index = 0; index < ids.length; index++) {
      const id = live[order[index]];
      const from = this.#leaves[id] * BOX;
      for (let side = 0; side < BOX; side++) boxes[(span + index) * BOX + side] = old[from + side];
      ids[index] = id;
      this.#leaves[id] = span + index;
    }
    this.#boxes = boxes;
    this.#ids = ids;
    if (span !== this.#span) this.found = new Int32Array(span);
    this.#span = span;
    this.#sortedCount = ids.length;
    this.#moves = 0;
    this.#staleCount = span;
  }
}
