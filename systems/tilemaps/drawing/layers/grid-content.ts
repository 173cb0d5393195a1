import { Bounds, Matrix } from 'pixi.js';
import type { DataTexture, QuadMesh } from '../../../render/index.ts';
import { FLIP_DIAGONAL, TURN_120, tileNumber } from '../../model/flips.ts';
import type { Grid } from '../../model/grid.ts';
import type { MapFile, Tile } from '../../model/map.ts';
import { boxInCell, tileTransform } from '../../model/tile-transform.ts';
import type { Atlas } from '../art/atlas.ts';
import { cellsMesh } from '../meshes/cells-mesh.ts';
import { flatMesh } from '../meshes/flat-mesh.ts';
import type { LayerView } from '../meshes/layer-view.ts';
import { cellTexture } from '../meshes/shader-inputs.ts';
import type { LayerContent } from './layer-content.ts';

/** A grid of tiles, drawn in the cheapest way that its tiles allow. */
export class GridContent implements LayerContent {
  readonly #view: LayerView;
  readonly #atlas: Atlas;
  readonly #tiles: MapFile['tiles'];
  readonly #grid: Grid;
  readonly #cells: DataTexture;
  /** By tile number, a bit for each way of turning it that `#reach` allows for. */
  readonly #measured: Uint8Array;
  /** All that a tile paints, from the corner of its cell. */
  readonly #reach = new Bounds();
  #isFlat: boolean;
  #mesh: QuadMesh | undefined;

  /** With no `cells`, it starts empty. */
  constructor(view: LayerView, atlas: Atlas, tiles: MapFile['tiles'], grid: Grid, cells?: Uint32Array) {
    this.#view = view;
    this.#atlas = atlas;
    this.#tiles = tiles;
    this.#grid = grid;
    this.#cells = cellTexture(grid.columns * grid.rows, cells);
    this.#measured = new Uint8Array(tiles.length);
    this.#isFlat = grid.orientation === 'orthogonal';
    if (cells) for (let index = 0; index < cells.length; index++) this.#measure(cells[index]);
    this.#createMesh();
  }

  setCell(index: number, cell: number): void {
    this.#cells.words[index] = cell;
    this.#cells.touch(index >> 2);
    const wasFlat = this.#isFlat;
    this.#measure(cell);
    if (!this.#mesh || this.#isFlat !== wasFlat) this.#createMesh();
  }

  destroy(): void {
    this.#mesh?.destroy();
    this.#cells.destroy();
  }

  /** An empty layer has none. */
  #createMesh(): void {
    if (this.#reach.isEmpty()) return;
    this.#mesh?.destroy();
    this.#mesh = this.#isFlat
      ? flatMesh(this.#view, this.#atlas, this.#grid, this.#cells)
      : cellsMesh(this.#view, this.#atlas, this.#grid, this.#cells, this.#reach);
  }

  #measure(cell: number): void {
    const number = tileNumber(cell);
    const bit = 1 << ((cell & (FLIP_DIAGONAL | TURN_120)) >>> 28);
    if (this.#measured[number] & bit) return;
    this.#measured[number] |= bit;
    const tile = this.#tiles[number];
    if (tile) this.#cover(tile, cell);
    for (const frame of tile?.animation ?? []) this.#cover(this.#tiles[frame.tile] as Tile, cell);
  }

  #cover(tile: Tile, cell: number): void {
    const grid = this.#grid;
    const { a, b, c, d, x, y } = tileTransform(
      tile,
      cell,
      boxInCell(grid, tile),
      grid.orientation === 'hexagonal',
    );
    const painted = new Bounds();
    painted.addFrame(0, 0, tile.width, tile.height, new Matrix(a, b, c, d, x, y));
    const { minX, minY, maxX, maxY } = painted;
    if (Math.hypot(minX, minY, maxX - grid.cellWidth, maxY - grid.cellHeight) > 1e-6) this.#isFlat = false;
    this.#reach.addBounds(painted);
  }
}
