import type { Vector } from '../../../src/index.ts';

/** How cells are laid out. Columns and rows are numbered as in the editor, so on an infinite map they may be negative. */
export interface Grid {
  readonly orientation: 'orthogonal' | 'isometric' | 'staggered' | 'hexagonal';
  /** The size of the rectangle round one cell. */
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly firstColumn: number;
  readonly firstRow: number;
  readonly columns: number;
  readonly rows: number;
  /** On a staggered or hexagonal grid: whether every other column (`'x'`) or row (`'y'`) is shifted, and which. */
  readonly staggerAxis: 'x' | 'y';
  readonly staggerIndex: 'odd' | 'even';
  /** The length of a hexagon's two sides that lie along `staggerAxis`. 0 on other grids. */
  readonly hexSide: number;
  /** The order in which an orthogonal grid's tiles are drawn. */
  readonly renderOrder: 'right-down' | 'right-up' | 'left-down' | 'left-up';
}

/** A place on a grid. */
export interface Cell {
  readonly column: number;
  readonly row: number;
}

/** A plain grid of rectangles. */
export function orthogonalGrid(
  columns: number,
  rows: number,
  cellWidth: number,
  cellHeight = cellWidth,
): Grid {
  return {
    orientation: 'orthogonal',
    cellWidth,
    cellHeight,
    firstColumn: 0,
    firstRow: 0,
    columns,
    rows,
    staggerAxis: 'y',
    staggerIndex: 'odd',
    hexSide: 0,
    renderOrder: 'right-down',
  };
}

/** Where a cell is in a layer's `cells`, or -1 if it is outside the grid. */
export function cellIndex(grid: Grid, column: number, row: number): number {
  const x = column - grid.firstColumn;
  const y = row - grid.firstRow;
  return x >= 0 && x < grid.columns && y >= 0 && y < grid.rows ? y * grid.columns + x : -1;
}

/** The size of a staggered or hexagonal cell, which Tiled rounds down to even numbers, and the steps between cells. */
export function staggerOf({ cellWidth, cellHeight, staggerAxis, hexSide }: Grid): {
  width: number;
  height: number;
  stepX: number;
  stepY: number;
} {
  const width = cellWidth & ~1;
  const height = cellHeight & ~1;
  return staggerAxis === 'x'
    ? { width, height, stepX: Math.trunc((width - hexSide) / 2) + hexSide, stepY: height }
    : { width, height, stepX: width, stepY: Math.trunc((height - hexSide) / 2) + hexSide };
}

/** Whether a column or row along the `staggerAxis` is shifted by half a cell. */
export const isShifted = (grid: Grid, line: number): boolean =>
  (line & 1) === (grid.staggerIndex === 'odd' ? 1 : 0);

/** The top left of the rectangle round a cell. */
export function cellCorner(grid: Grid, column: number, row: number): Vector {
  const { orientation, cellWidth, cellHeight } = grid;
  const x = column - grid.firstColumn;
  const y = row - grid.firstRow;
  if (orientation === 'orthogonal') return { x: x * cellWidth, y: y * cellHeight };
  if (orientation === 'isometric') {
    return { x: ((x - y + grid.rows - 1) * cellWidth) / 2, y: ((x + y) * cellHeight) / 2 };
  }
  const { width, height, stepX, stepY } = staggerOf(grid);
  return grid.staggerAxis === 'x'
    ? { x: x * stepX, y: y * stepY + (isShifted(grid, column) ? height / 2 : 0) }
    : { x: x * stepX + (isShifted(grid, row) ? width / 2 : 0), y: y * stepY };
}

/** The corners of any cell, clockwise, measured from its `cellCorner`. Neighbours share theirs exactly. */
export function cellOutline(grid: Grid): Vector[] {
  const { orientation, cellWidth: w, cellHeight: h } = grid;
  const corners = (...pairs: number[][]): Vector[] => pairs.map(([x, y]) => ({ x, y }));
  if (orientation === 'orthogonal') return corners([0, 0], [w, 0], [w, h], [0, h]);
  if (orientation === 'isometric') return corners([w / 2, 0], [w, h / 2], [w / 2, h], [0, h / 2]);
  const { width, height, stepX, stepY } = staggerOf(grid);
  const [x, y] = [stepX - grid.hexSide, stepY - grid.hexSide];
  const hexagon =
    grid.staggerAxis === 'x'
      ? corners([x, 0], [stepX, 0], [stepX + x, height / 2], [stepX, height], [x, height], [0, height / 2])
      : corners([width, y], [width, stepY], [width / 2, stepY + y], [0, stepY], [0, y], [width / 2, 0]);
  return grid.hexSide > 0 ? hexagon : hexagon.filter((_, index) => index % 3 !== 0);
}

/** The cell that contains a point. It may be outside the grid. */
export function cellAt(grid: Grid, { x, y }: Vector): Cell {
  const { orientation, cellWidth, cellHeight } = grid;
  const cell = (column: number, row: number): Cell => ({
    column: Math.floor(column) + grid.firstColumn,
    row: Math.floor(row) + grid.firstRow,
  });
  if (orientation === 'orthogonal') return cell(x / cellWidth, y / cellHeight);
  if (orientation === 'isometric') {
    const across = x / cellWidth - grid.rows / 2;
    return cell(y / cellHeight + across, y / cellHeight - across);
  }
  const { stepX, stepY } = staggerOf(grid);
  if (grid.staggerAxis === 'y') return cell(...staggeredCell(grid, x / stepX, y, stepY, grid.firstRow));
  const [row, column] = staggeredCell(grid, y / stepY, x, stepX, grid.firstColumn);
  return cell(column, row);
}

/** The place within a line, and the line. `along` is in cells, and `across` in pixels. */
function staggeredCell(
  grid: Grid,
  along: number,
  across: number,
  step: number,
  first: number,
): [number, number] {
  const place = (line: number): number => along - (isShifted(grid, line + first) ? 0.5 : 0);
  const line = Math.floor(across / step);
  const fromTip = Math.abs(place(line) - Math.floor(place(line)) - 0.5) * 2;
  const found = across - line * step < fromTip * (step - grid.hexSide) ? line - 1 : line;
  return [place(found), found];
}

/** The size of the rectangle round all the cells. */
export function gridSize(grid: Grid): { width: number; height: number } {
  const { orientation, columns, rows, cellWidth, cellHeight, hexSide } = grid;
  if (orientation === 'orthogonal') return { width: columns * cellWidth, height: rows * cellHeight };
  if (orientation === 'isometric') {
    return { width: ((columns + rows) * cellWidth) / 2, height: ((columns + rows) * cellHeight) / 2 };
  }
  const { stepX, stepY } = staggerOf(grid);
  return grid.staggerAxis === 'x'
    ? { width: (columns + 1) * stepX - hexSide, height: (rows + (columns > 1 ? 0.5 : 0)) * stepY }
    : { width: (columns + (rows > 1 ? 0.5 : 0)) * stepX, height: (rows + 1) * stepY - hexSide };
}
