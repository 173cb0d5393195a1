import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellAt, cellCorner, cellOutline, type Grid, gridSize, orthogonalGrid } from './grid.ts';

const even = fc.integer({ min: 4, max: 20 }).map((half) => half * 2);
const grids = fc
  .record({
    orientation: fc.constantFrom('orthogonal', 'isometric', 'staggered', 'hexagonal'),
    cellWidth: even,
    cellHeight: even,
    firstColumn: fc.integer({ min: -3, max: 3 }),
    firstRow: fc.integer({ min: -3, max: 3 }),
    staggerAxis: fc.constantFrom('x', 'y'),
    staggerIndex: fc.constantFrom('odd', 'even'),
  })
  .map(
    (grid): Grid => ({
      ...orthogonalGrid(5, 4, 1),
      ...grid,
      hexSide: grid.orientation === 'hexagonal' ? 6 : 0,
    }),
  );

test("the points just inside a cell's corners are in that cell, and the cells together fill the grid's size", () => {
  const property = fc.property(grids, (grid) => {
    const outline = cellOutline(grid);
    const [xs, ys]: number[][] = [[], []];
    for (let index = 0; index < 20; index++) {
      const cell = { column: grid.firstColumn + (index % 5), row: grid.firstRow + Math.floor(index / 5) };
      const corner = cellCorner(grid, cell.column, cell.row);
      for (const { x, y } of outline) {
        const inside = {
          x: corner.x + x * 0.98 + grid.cellWidth * 0.01,
          y: corner.y + y * 0.98 + grid.cellHeight * 0.01,
        };
        expect(cellAt(grid, inside)).toEqual(cell);
        xs.push(corner.x + x);
        ys.push(corner.y + y);
      }
    }
    expect([Math.min(...xs), Math.min(...ys)]).toEqual([0, 0]);
    expect(gridSize(grid)).toEqual({ width: Math.max(...xs), height: Math.max(...ys) });
  });
  fc.assert(property, { seed: 19, numRuns: 60 });
});
