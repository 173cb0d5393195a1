/** A rectangle by its edges. */
export interface Edges {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Edges that are nearer than this are the same edge. It only forgives rounding. */
const SAME = 1e-6;

const isSame = (a: number, b: number): boolean => Math.abs(a - b) < SAME;

/** Joins each rectangle to the one before, if they span the same range across and touch or overlap along. */
function joinRuns(
  rectangles: Edges[],
  [start, end]: readonly (keyof Edges)[],
  [side, otherSide]: readonly (keyof Edges)[],
): Edges[] {
  const order = (a: number, b: number): number => (isSame(a, b) ? 0 : a - b);
  rectangles.sort(
    (a, b) => order(a[side], b[side]) || order(a[otherSide], b[otherSide]) || a[start] - b[start],
  );
  const joined: Edges[] = [];
  for (const next of rectangles) {
    const last = joined.at(-1);
    const isInLine = last && isSame(last[side], next[side]) && isSame(last[otherSide], next[otherSide]);
    if (isInLine && next[start] < last[end] + SAME) last[end] = Math.max(last[end], next[end]);
    else joined.push(next);
  }
  return joined;
}

/** Merges rectangles into few that cover the same area. Rows are merged first, so a floor is one piece. */
export class RectangleMerger {
  readonly #rectangles: Edges[] = [];

  add(left: number, top: number, right: number, bottom: number): void {
    // Cells come row by row, so most of them only lengthen the one before.
    const last = this.#rectangles.at(-1);
    if (last?.right === left && last.top === top && last.bottom === bottom) last.right = right;
    else this.#rectangles.push({ left, top, right, bottom });
  }

  /** With `keepsRows`, rectangles that lie on one another stay apart, as one-way platforms must. */
  merge(keepsRows: boolean): Edges[] {
    const rows = joinRuns(this.#rectangles, ['left', 'right'], ['top', 'bottom']);
    return keepsRows ? rows : joinRuns(rows, ['top', 'bottom'], ['left', 'right']);
  }
}
