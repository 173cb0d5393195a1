import { Bounds } from 'pixi.js';
import type { DataTexture, QuadMesh } from '../../../render/index.ts';
import type { Grid } from '../../model/grid.ts';
import type { Atlas } from '../art/atlas.ts';
import { flatGlsl } from '../shaders/tile-glsl.ts';
import { flatWgsl } from '../shaders/tile-wgsl.ts';
import { ENDLESS, type LayerView, setVector } from './layer-view.ts';
import { WINDOW_NAMES, WINDOW_UNIFORMS } from './shader-inputs.ts';

/**
 * Draws an orthogonal grid whose tiles each fill one cell, as one quad. Its cost does not depend on how many cells are
 * in view. A grid of one cell can repeat without end.
 */
export function flatMesh(
  layer: LayerView,
  atlas: Atlas,
  { columns, rows, cellWidth, cellHeight }: Grid,
  cells: DataTexture,
  { repeatX, repeatY } = { repeatX: false, repeatY: false },
): QuadMesh {
  const extent = new Bounds(0, 0, columns * cellWidth, rows * cellHeight).pad(
    repeatX ? ENDLESS : 0,
    repeatY ? ENDLESS : 0,
  );
  const kind = {
    glsl: flatGlsl(atlas.pageCount),
    wgsl: flatWgsl(atlas.pageCount),
    varyings: { vCell: 'vec2', vFirst: 'flat vec2' } as const,
    uniforms: {
      ...WINDOW_UNIFORMS,
      uGrid: [columns, rows, cellWidth, cellHeight],
      uRepeat: [+repeatX, +repeatY],
    },
    textures: { uCells: cells },
  };
  return layer.createMesh(kind, atlas, (mesh, view) => {
    mesh.count = layer.findWindows(view, extent, 2 * Math.max(cellWidth, cellHeight));
    for (let i = 0; i < mesh.count; i++) {
      const window = layer.windows[i];
      // Whole cells have exact corners. A repeating image is not rounded, since it must fit the area of a wrap.
      const left = repeatX ? window.minX / cellWidth : Math.floor(window.minX / cellWidth);
      const top = repeatY ? window.minY / cellHeight : Math.floor(window.minY / cellHeight);
      const right = repeatX ? window.maxX / cellWidth : Math.min(Math.ceil(window.maxX / cellWidth), columns);
      const bottom = repeatY ? window.maxY / cellHeight : Math.min(Math.ceil(window.maxY / cellHeight), rows);
      setVector(mesh, WINDOW_NAMES[i], left, top, right - left, bottom - top);
    }
  });
}
