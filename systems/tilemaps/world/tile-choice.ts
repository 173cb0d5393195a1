import { isObject } from '../../../src/for-plugins.ts';
import { FLIP_DIAGONAL, FLIP_X, FLIP_Y, TURN_120, tileNumber } from '../model/flips.ts';
import type { MapFile, Tile, TileLayer } from '../model/map.ts';
import type { PlacedTile, TileChoice } from '../tilemaps-api.ts';
import { listNames } from './list-names.ts';

/** The tile of a cell as a game sees it. */
export function placedTile(file: MapFile, cell: number): PlacedTile | undefined {
  const tile = file.tiles[tileNumber(cell)];
  const has = (flip: number): boolean => (cell & flip) !== 0;
  return (
    tile && {
      ...tile,
      number: cell,
      flipX: has(FLIP_X),
      flipY: has(FLIP_Y),
      flipDiagonal: has(FLIP_DIAGONAL),
    }
  );
}

const classes = new WeakMap<MapFile, Map<string, Tile[]>>();

function tilesByClass(file: MapFile): Map<string, Tile[]> {
  let byClass = classes.get(file);
  if (byClass) return byClass;
  byClass = new Map();
  for (const tile of file.tiles) {
    if (!tile?.className) continue;
    const tiles = byClass.get(tile.className) ?? [];
    tiles.push(tile);
    byClass.set(tile.className, tiles);
  }
  classes.set(file, byClass);
  return byClass;
}

function tileOfClass(file: MapFile, layer: TileLayer, className: string): Tile {
  const byClass = tilesByClass(file);
  const tiles = byClass.get(className);
  // The values of an IntGrid are a tileset with its layer's name, and two IntGrids may both have "walls".
  if (tiles) return tiles.find(({ tileset }) => tileset.name === layer.name) ?? tiles[0];
  throw new RangeError(
    `No tile of ${file.name} has the class ${JSON.stringify(className)}; the classes are: ${listNames(byClass.keys())}.`,
  );
}

/** The tile number, with its flips, that a game asks for. */
export function cellOfChoice(file: MapFile, layer: TileLayer, choice: TileChoice): number {
  if (choice === undefined || choice === 0) return 0;
  if (typeof choice === 'number') {
    if (choice >>> 0 === choice && file.tiles[tileNumber(choice)]) return choice;
    throw new RangeError(`${file.name} has no tile number ${choice}; the last is ${file.tiles.length - 1}.`);
  }
  const tile: Partial<PlacedTile> = typeof choice === 'string' ? tileOfClass(file, layer, choice) : choice;
  const number = isObject(tile) ? (tile.tileset?.firstNumber ?? 0) + (tile.id ?? 0) : 0;
  if (!file.tiles[number] || file.tiles[number].tileset !== tile.tileset) {
    throw new TypeError(
      `That is no tile of ${file.name}; give one from getTile, a class, a tile number, or undefined to empty the cell.`,
    );
  }
  const flips =
    (tile.flipX ? FLIP_X : 0) | (tile.flipY ? FLIP_Y : 0) | (tile.flipDiagonal ? FLIP_DIAGONAL : 0);
  return (number | flips | ((tile.number ?? 0) & TURN_120)) >>> 0;
}
