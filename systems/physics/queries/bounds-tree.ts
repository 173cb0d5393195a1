/** A box of half-sizes `reachX` and `reachY` whose centre goes from (x, y) by (dx, dy). */
export interface Sweep {
  x: number;
  y: number;
  dx: number;
  dy: number;
  reachX: number;
  reachY: number;
}

/** Numbers for each node: least x, least y, greatest x, greatest y. */
const BOX = 4;
/** More than any id. */
const ID_SPAN = 1 << 22;
/** Leaves are put in order again once each has moved this many times, on average. */
const MOVES_PER_SORT = 16;

/** Puts a zero before each of 15 bits. */
function spread(bits: number): number {
  let value = (bits | (bits << 8)) & 0x00ff00ff;
  value = (value | (value << 4)) & 0x0f0f0f0f;
  value = (value | (value << 2)) & 0x33333333;
  return (value | (value << 1)) & 0x55555555;
}

/**
 * Finds squares, each under a small whole id, in logarithmic time. It is a complete binary tree in one array:
 * node n has the children 2n and 2n + 1, and the leaves lie in Z-order. An empty box is inside out.
 * What a search finds does not depend on the tree's history, but the order does.
 */
export class BoundsTree {
  /** The first leaf, and the number of leaves. */
  #span = 1;
  #boxes = new Float64Array([0, 0, 0, 0, Infinity, Infinity, -Infinity, -Infinity]);
  /** By leaf, less `#span`; -1 once deleted. */
  #ids: number[] = [];
  /** By id; 0 or nothing if it has none. */
  readonly #leaves: number[] = [];
  /** Leaves whose ancestors are out of date; past a few, they are only counted. */
  readonly #stale: number[] = [];
  #staleCount = 0;
  #sortedCount = 0;
  #moves = 0;

  /** Adds or moves a square. */
  set(id: number, x: number, y: number, reach: number): void {
    const leaf = this.#leaves[id] || this.#add(id);
    const boxes = this.#boxes;
    const at = leaf * BOX;
    if (boxes[at] === x - reach && boxes[at + 1] === y - reach && boxes[at + 2] === x + reach) return;
    this.#write(leaf, x - reach, y - reach, x + reach, y + reach);
  }

  delete(id: number): void {
    const leaf = this.#leaves[id];
    if (!leaf) return;
    this.#leaves[id] = 0;
    this.#ids[leaf - this.#span] = -1;
    this.#write(leaf, Infinity, Infinity, -Infinity, -Infinity);
  }

  /** How far the squares stick out of the stretch from `start` to `end`, on x (0) or y (1). */
  overhang(axis: 0 | 1, start: number, end: number): number {
    this.#settle();
    return Math.max(0, start - this.#boxes[BOX + axis], this.#boxes[BOX + 2 + axis] - end);
  }

  /** Visits each square that the sweep touches, as if all had been moved by the shift. */
  search(sweep: Sweep, shiftX: number, shiftY: number, visit: (id: number) => void): void {
    this.#settle();
    const boxes = this.#boxes;
    const span = this.#span;
    const { dx, dy } = sweep;
    const x = sweep.x + dx / 2 - shiftX;
    const y = sweep.y + dy / 2 - shiftY;
    const reachX = sweep.reachX + Math.abs(dx) / 2;
    const reachY = sweep.reachY + Math.abs(dy) / 2;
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
      if (isMet) visit(this.#ids[node - span]);
      while (node & 1) node >>= 1;
      if (node > 0) node++;
    }
  }

  #add(id: number): number {
    if (this.#ids.length === this.#span) this.#sort();
    while (this.#leaves.length <= id) this.#leaves.push(0);
    this.#leaves[id] = this.#span + this.#ids.push(id) - 1;
    return this.#leaves[id];
  }

  #write(leaf: number, left: number, top: number, right: number, bottom: number): void {
    const boxes = this.#boxes;
    boxes[leaf * BOX] = left;
    boxes[leaf * BOX + 1] = top;
    boxes[leaf * BOX + 2] = right;
    boxes[leaf * BOX + 3] = bottom;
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
    const ids = this.#ids.filter((id) => id >= 0);
    const cellsOn = (axis: number): Float64Array => {
      const centers = new Float64Array(ids.length);
      let least = Infinity;
      let most = -Infinity;
      for (let index = 0; index < ids.length; index++) {
        const at = this.#leaves[ids[index]] * BOX + axis;
        centers[index] = old[at] + old[at + 2];
        least = Math.min(least, centers[index]);
        most = Math.max(most, centers[index]);
      }
      return centers.map((center) => spread(((center - least) / (most - least)) * 0x7fff));
    };
    const rows = cellsOn(1);
    const keys = cellsOn(0).map((column, index) => (column + 2 * rows[index]) * ID_SPAN + ids[index]);
    keys.sort();

    let span = 16;
    while (span < ids.length * 1.25) span *= 2;
    const boxes = new Float64Array(2 * span * BOX);
    for (let at = span * BOX; at < boxes.length; at++) boxes[at] = at & 2 ? -Infinity : Infinity;
    for (let index = 0; index < ids.length; index++) {
      const id = keys[index] % ID_SPAN;
      const from = this.#leaves[id] * BOX;
      for (let side = 0; side < BOX; side++) boxes[(span + index) * BOX + side] = old[from + side];
      ids[index] = id;
      this.#leaves[id] = span + index;
    }
    this.#boxes = boxes;
    this.#ids = ids;
    this.#span = span;
    this.#sortedCount = ids.length;
    this.#moves = 0;
    this.#staleCount = span;
  }
}
