import { Bounds } from 'pixi.js';
import type { DataTexture, QuadMesh } from '../../../render/index.ts';
import { type Grid, staggerOf } from '../../model/grid.ts';
import type { Atlas } from '../art/atlas.ts';
import { cellsGlsl } from '../shaders/tile-glsl.ts';
import { cellsWgsl } from '../shaders/tile-wgsl.ts';
import { latticeOf } from './lattice.ts';
import { type LayerView, setVector } from './layer-view.ts';
import { TILE_VARYINGS, WINDOW_NAMES, WINDOW_UNIFORMS } from './shader-inputs.ts';

/** With more cells than this in view, each is about a pixel. Then only some are drawn, larger. */
const MAX_QUADS = 1_000_000;

/**
 * Draws any grid, with a quad for each cell in view. `reach` is the rectangle that a cell's tile may paint, measured
 * from the cell's corner. It may grow later.
 */
export function cellsMesh(
  layer: LayerView,
  atlas: Atlas,
  grid: Grid,
  cells: DataTexture,
  reach: Bounds,
): QuadMesh {
  const { columns, rows, cellWidth, cellHeight, orientation, renderOrder } = grid;
  const { halfStep, lineStep, phase, places, lines, toColumn, toRow } = latticeOf(grid);
  const isOrthogonal = orientation === 'orthogonal';
  const across = isOrthogonal && renderOrder.startsWith('left') ? -1 : 1;
  const down = isOrthogonal && renderOrder.endsWith('up') ? -1 : 1;
  const bottom = isOrthogonal || orientation === 'isometric' ? cellHeight : staggerOf(grid).height;
  const kind = {
    glsl: cellsGlsl(atlas.pageCount),
    wgsl: cellsWgsl(atlas.pageCount),
    varyings: TILE_VARYINGS,
    uniforms: {
      ...WINDOW_UNIFORMS,
      uStarts: [0, 0, 0, 0],
      uStride: [1, 1],
      uGrid: [columns, rows, cellWidth, cellHeight],
      uLattice: [halfStep, lineStep, phase ?? 0, phase === undefined ? 0 : 1],
      uToColumn: toColumn,
      uToRow: toRow,
      uCellKind: [bottom, orientation === 'hexagonal' ? 1 : 0],
    },
    textures: { uCells: cells },
  };
  const extent = new Bounds();

  /** Takes every `stride`th place and line of the windows. Returns how many quads that makes. */
  const select = (mesh: QuadMesh, windows: number, stride: number): number => {
    const starts = (mesh.uniforms.uStarts as Float32Array).fill(MAX_QUADS);
    let count = 0;
    for (let i = 0; i < windows; i++) {
      const { minX, minY, maxX, maxY } = layer.windows[i];
      const left = Math.ceil(Math.max((minX - reach.maxX - halfStep) / (2 * halfStep), 0) / stride);
      const right = Math.floor(Math.min((maxX - reach.minX) / (2 * halfStep), places - 1) / stride);
      const top = Math.ceil(Math.max((minY - reach.maxY) / lineStep, 0) / stride);
      const last = Math.floor(Math.min((maxY - reach.minY) / lineStep, lines - 1) / stride);
      const width = Math.max(right - left + 1, 0);
      setVector(
        mesh,
        WINDOW_NAMES[i],
        (across > 0 ? left : right) * stride,
        (down > 0 ? top : last) * stride,
        width,
      );
      starts[i] = count;
      count += width * Math.max(last - top + 1, 0);
    }
    setVector(mesh, 'uStride', across * stride, down * stride);
    return count;
  };

  return layer.createMesh(kind, atlas, (mesh, view) => {
    extent.set(
      reach.minX,
      reach.minY,
      (2 * places - 1) * halfStep + reach.maxX,
      (lines - 1) * lineStep + reach.maxY,
    );
    const windows = layer.findWindows(view, extent, Math.max(reach.width + halfStep, reach.height));
    let count = select(mesh, windows, 1);
    // An odd stride keeps every other line shifted.
    for (let stride = 3; count > MAX_QUADS; stride += 2) count = select(mesh, windows, stride);
    mesh.count = count;
  });
}
