import { tileNumber } from '../model/flips.ts';
import { type Cell, cellCorner, cellIndex, cellOutline } from '../model/grid.ts';
import type { MapFile, TileLayer } from '../model/map.ts';
import { boxInCell, tileTransform } from '../model/tile-transform.ts';
import { CHUNK } from '../world/chunks.ts';
import { solidFigures, tileFigure } from './figures.ts';
import { type BodyPlan, type Piece, pieceOf, ShapeSet } from './shape-set.ts';
import { type CollisionNames, surfaceOf } from './surfaces.ts';

/** What decides a map's colliders, apart from the map. */
export interface ShapeRules extends CollisionNames {
  /** The thinnest shape that the engine takes, in pixels. */
  readonly least: number;
}

/** Works out the colliders of one tile layer, a chunk at a time. */
export class TileShapes {
  readonly #file: MapFile;
  readonly #layer: TileLayer;
  readonly #rules: ShapeRules;
  /** By tile number with its flips, measured from the corner of a cell. */
  readonly #pieces = new Map<number, readonly Piece[]>();

  constructor(file: MapFile, layer: TileLayer, rules: ShapeRules) {
    this.#file = file;
    this.#layer = layer;
    this.#rules = rules;
  }

  /** Whether a tile collides on this layer. */
  collides(cell: number): boolean {
    return this.#piecesOf(cell).length > 0;
  }

  /** The bodies of a chunk, measured from the corner of its first cell. `cellAt` gives the tile at an index. */
  plan(chunk: Cell, cellAt: (index: number) => number): BodyPlan[] {
    const { grid } = this.#layer;
    const [firstColumn, firstRow] = [chunk.column * CHUNK, chunk.row * CHUNK];
    const origin = cellCorner(grid, firstColumn, firstRow);
    const shapes = new ShapeSet(this.#rules.least);
    for (let row = firstRow; row < firstRow + CHUNK; row++) {
      for (let column = firstColumn; column < firstColumn + CHUNK; column++) {
        const index = cellIndex(grid, column, row);
        const cell = index < 0 ? 0 : cellAt(index);
        if (cell === 0) continue;
        for (const piece of this.#piecesOf(cell)) {
          const { x, y } = cellCorner(grid, column, row);
          shapes.add(piece, x - origin.x, y - origin.y);
        }
      }
    }
    return shapes.plans();
  }

  #piecesOf(cell: number): readonly Piece[] {
    let pieces = this.#pieces.get(cell);
    if (!pieces) {
      pieces = this.#makePieces(cell);
      this.#pieces.set(cell, pieces);
    }
    return pieces;
  }

  #makePieces(cell: number): Piece[] {
    const tile = this.#file.tiles[tileNumber(cell)];
    if (!tile) return [];
    const rules = this.#rules;
    const { grid, groups } = this.#layer;
    // A tileset's name says nothing of its tiles.
    const chain = [...groups, this.#layer, { ...tile.tileset, name: '' }, tile];
    const shapes = tile.shapes.filter(({ shape }) => shape !== 'point');
    if (shapes.length === 0) {
      const surface = surfaceOf(chain, rules, false);
      const points = cellOutline(grid);
      const isDiamond = grid.orientation !== 'orthogonal' && points.length === 4;
      return surface ? [pieceOf(surface, { kind: 'polygon', points }, isDiamond)] : [];
    }
    const transform = tileTransform(tile, cell, boxInCell(grid, tile), grid.orientation === 'hexagonal');
    return shapes.flatMap((shape) => {
      const surface = surfaceOf([...chain, shape], rules, true);
      const figure = tileFigure(tile, shape, transform);
      if (!surface || !figure) return [];
      return solidFigures(figure, rules.least).map((solid) => pieceOf(surface, solid));
    });
  }
}
