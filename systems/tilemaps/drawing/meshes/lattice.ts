import { type Grid, isShifted, staggerOf } from '../../model/grid.ts';

/**
 * Any grid as lines of cells across the picture, in the order of drawing. Place `i` of line `j` has its `cellCorner` at
 * (`m` × `halfStep`, `j` × `lineStep`). `m` is 2 `i`, plus 1 on every other line of a staggered lattice.
 */
export interface Lattice {
  readonly halfStep: number;
  readonly lineStep: number;
  /** Which lines are shifted: those where `j + phase` is odd. Undefined if none is. */
  readonly phase: number | undefined;
  readonly places: number;
  readonly lines: number;
  /** What `m`, `j` and 1 are multiplied by. The sum, rounded down, counts from the grid's first column or row. */
  readonly toColumn: readonly number[];
  readonly toRow: readonly number[];
}

export function latticeOf(grid: Grid): Lattice {
  const { orientation, columns, rows, cellWidth, cellHeight } = grid;
  const inRows = { places: columns, lines: rows, toColumn: [0.5, 0, 0], toRow: [0, 1, 0] };
  if (orientation === 'orthogonal')
    return { ...inRows, halfStep: cellWidth / 2, lineStep: cellHeight, phase: undefined };
  if (orientation === 'isometric') {
    return {
      halfStep: cellWidth / 2,
      lineStep: cellHeight / 2,
      phase: (rows - 1) & 1,
      places: Math.ceil((columns + rows) / 2),
      lines: columns + rows - 1,
      toColumn: [0.5, 0.5, (1 - rows) / 2],
      toRow: [-0.5, 0.5, (rows - 1) / 2],
    };
  }
  const { stepX, stepY } = staggerOf(grid);
  if (grid.staggerAxis === 'y')
    return { ...inRows, halfStep: stepX / 2, lineStep: stepY, phase: +isShifted(grid, grid.firstRow) };
  // The higher half of a row is drawn before the lower half.
  return {
    halfStep: stepX,
    lineStep: stepY / 2,
    phase: +isShifted(grid, grid.firstColumn),
    places: Math.ceil(columns / 2),
    lines: rows * 2,
    toColumn: [1, 0, 0],
    toRow: [0, 0.5, 0],
  };
}
