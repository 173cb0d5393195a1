import { clamp } from '../../../src/for-plugins.ts';
import { Fields } from '../loading/fields.ts';
import { quoted } from '../loading/map-error.ts';
import { FLIP_X, FLIP_Y, tileNumber } from '../model/flips.ts';
import { cellIndex, type Grid, orthogonalGrid } from '../model/grid.ts';
import type { MapRectangle, Stamp, Tile, TileLayer, Tileset } from '../model/map.ts';
import type { LayerDefinition, Project } from './project.ts';
import type { Sheet } from './tile-table.ts';
import { definition, LONGEST, point, SAVE_AGAIN } from './values.ts';

function readValues(
  layer: Fields,
  { table }: Project,
  values: Tileset,
  { columns, rows }: Grid,
): Uint32Array {
  const list = layer.list('intGridCsv');
  if (list.length !== columns * rows) {
    layer.fail(`its intGridCsv has ${list.length} values, and must have ${columns} × ${rows}.`);
  }
  const cells = new Uint32Array(list.length);
  for (let index = 0; index < list.length; index++) {
    const value = list[index];
    if (value === 0) continue;
    const number = typeof value === 'number' ? values.firstNumber + value : 0;
    if (table.tiles[number]?.tileset !== values) {
      const cell = `column ${index % columns}, row ${Math.floor(index / columns)}`;
      layer.fail(`${cell} has the value ${quoted(value)}, which the layer does not define. ${SAVE_AGAIN}`);
    }
    cells[index] = number;
  }
  return cells;
}

/** A tile's number with its flips. */
function readTile(tile: Fields, sheet: Sheet): number {
  const { x, y } = point(tile, 'src');
  const id = sheet.idAt(x, y);
  if (id < 0) {
    tile.fail(
      `it comes from (${x}, ${y}), where the tileset ${quoted(sheet.tileset.name)} has no tile. ${SAVE_AGAIN}`,
    );
  }
  const flips = tile.integer('f', 0, 3, 0);
  return ((sheet.tileset.firstNumber + id) | (flips & 1 ? FLIP_X : 0) | (flips & 2 ? FLIP_Y : 0)) >>> 0;
}

/** The part of a stamp that is inside `clip`: the stamp itself, a smaller one, or none. */
function clipped(stamp: Stamp, clip: MapRectangle, { table }: Project, layer: Fields): Stamp[] {
  const tile = table.tiles[tileNumber(stamp.tile)] as Tile;
  const [x, y] = [Math.max(stamp.x, clip.x), Math.max(stamp.y, clip.y)];
  const width = Math.min(stamp.x + tile.width, clip.x + clip.width) - x;
  const height = Math.min(stamp.y + tile.height, clip.y + clip.height) - y;
  if (width === tile.width && height === tile.height) return [stamp];
  if (width <= 0 || height <= 0) return [];
  const left = stamp.tile & FLIP_X ? tile.width - width - (x - stamp.x) : x - stamp.x;
  const top = stamp.tile & FLIP_Y ? tile.height - height - (y - stamp.y) : y - stamp.y;
  const part = table.rectangle(tile, { x: tile.x + left, y: tile.y + top, width, height }, layer);
  return [{ ...stamp, x, y, tile: stamp.tile - tileNumber(stamp.tile) + part }];
}

/** The tiles of a layer, back to front. Each belongs to the nearest cell. */
function readStamps(
  layer: Fields,
  { fields }: LayerDefinition,
  project: Project,
  grid: Grid,
  values?: Uint32Array,
): Stamp[] {
  const list = layer.list(layer.raw.__type === 'Tiles' ? 'gridTiles' : 'autoLayerTiles');
  if (list.length === 0 || grid.columns * grid.rows === 0) return [];
  project.source.count('objects', list.length, layer.place);
  const sheet = definition(layer, '__tilesetDefUid', 'tileset', project.sheets);
  if (sheet.fault && layer.flag('visible', true))
    layer.fail(`its tileset ${quoted(sheet.tileset.name)} ${sheet.fault}.`);
  const spare = grid.cellWidth - sheet.tileSize;
  const [shiftX, shiftY] = ['tilePivotX', 'tilePivotY'].map((key) => fields.number(key, 0) * spare);
  const line = (pixels: number, count: number): number =>
    clamp(Math.round(pixels / grid.cellWidth), 0, count - 1);
  return list.map((item, index) => {
    const tile = new Fields(item, `${layer.place}, tile number ${index + 1}`);
    const { x, y } = point(tile, 'px');
    let cell = cellIndex(grid, line(x, grid.columns), line(y, grid.rows));
    // What hangs over an empty cell goes with the cell whose rule has put it there.
    const cause = tile.list('d')[1];
    if (values?.[cell] === 0 && typeof cause === 'number' && values[cause] > 0) cell = cause;
    return { tile: readTile(tile, sheet), x: x + shiftX, y: y + shiftY, opacity: tile.number('a', 1), cell };
  });
}

/**
 * The cells of a Tiles, AutoLayer or IntGrid layer, and its stamps if the cells alone do not make its picture. `clip` is
 * the level's rectangle in the layer's pixels: LDtk draws no tile outside it.
 */
export function readTileLayer(
  layer: Fields,
  found: LayerDefinition,
  project: Project,
  clip: MapRectangle,
): Pick<TileLayer, 'grid' | 'cells' | 'stamps'> {
  const [columns, rows] = ['__cWid', '__cHei'].map((key) => layer.integer(key, 0, LONGEST));
  const size = layer.integer('__gridSize', 1, LONGEST);
  project.source.count('cells', columns * rows, layer.place);
  const grid = orthogonalGrid(columns, rows, size);
  const values = found.values && readValues(layer, project, found.values, grid);
  if (values && !layer.has('__tilesetDefUid')) return { grid, cells: values };

  const whole = readStamps(layer, found, project, grid, values);
  const stamps = whole.flatMap((stamp) => clipped(stamp, clip, project, layer));
  const fillsCell = ({ x, y, tile, opacity, cell }: Stamp): boolean => {
    const { width, height } = project.table.tiles[tileNumber(tile)] as Tile;
    const isOnCell = x === (cell % columns) * size && y === Math.floor(cell / columns) * size;
    return isOnCell && opacity === 1 && width === size && height === size;
  };
  if (values) {
    for (const { cell, tile } of whole.filter(fillsCell)) {
      if (values[cell] > 0) project.valuePictures.count(values[cell], tileNumber(tile));
    }
    return { grid, cells: values, stamps };
  }
  const cells = new Uint32Array(columns * rows);
  let isPlain = stamps.length === whole.length && stamps.every(fillsCell);
  for (const { cell, tile } of whole) {
    isPlain &&= cells[cell] === 0;
    cells[cell] = tile;
  }
  return isPlain ? { grid, cells } : { grid, cells, stamps };
}
