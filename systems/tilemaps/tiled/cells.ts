import type { Fields } from '../loading/fields.ts';
import { quoted } from '../loading/map-error.ts';
import type { MapSource } from '../loading/map-source.ts';
import { tileNumber } from '../model/flips.ts';
import { cellIndex, type Grid } from '../model/grid.ts';
import type { MapRectangle } from '../model/map.ts';
import { COMPRESSIONS, unpack } from './decompress.ts';
import type { TileTable } from './tile-table.ts';

const FARTHEST = 2 ** 30;
const MAX_CELL = 2 ** 32 - 1;
/** How many chunks are unpacked at once. */
const BATCH = 64;

/** Tiled measures an infinite map in blocks of this many cells a side, whatever the size of the file's chunks. */
const BLOCK = 16;

/** A rectangle of cells in a file: one of an infinite layer's chunks, or the whole of any other layer. */
interface Chunk extends MapRectangle {
  readonly fields: Fields;
}

/** A chunk that has been read. Each of its cells is empty, or has a tile that exists. */
export interface Patch extends MapRectangle {
  readonly cells: Uint32Array;
}

/** A layer's chunks, still packed. Their cells are counted against the limits. */
export function listChunks(layer: Fields, isInfinite: boolean, source: MapSource): Chunk[] {
  const list = isInfinite || layer.has('chunks') ? layer.children('chunks', 'chunk') : [layer];
  const chunks = list.map((fields) => ({
    fields,
    x: fields.integer('x', -FARTHEST, FARTHEST, 0),
    y: fields.integer('y', -FARTHEST, FARTHEST, 0),
    width: fields.integer('width', 0, FARTHEST),
    height: fields.integer('height', 0, FARTHEST),
  }));
  source.count(
    'cells',
    chunks.reduce((sum, { width, height }) => sum + width * height, 0),
    layer.place,
  );
  return chunks;
}

export async function readPatches(
  layer: Fields,
  chunks: readonly Chunk[],
  tiles: TileTable,
): Promise<Patch[]> {
  const read = async (chunk: Chunk): Promise<Patch> => ({
    ...chunk,
    cells: checked(chunk, await decode(layer, chunk), tiles),
  });
  const patches: Patch[] = [];
  for (let first = 0; first < chunks.length; first += BATCH) {
    patches.push(...(await Promise.all(chunks.slice(first, first + BATCH).map(read))));
  }
  return patches;
}

function forEachTile(
  patches: readonly Patch[],
  visit: (column: number, row: number, cell: number) => void,
): void {
  for (const { x, y, width, cells } of patches) {
    for (let at = 0; at < cells.length; at++) {
      if (cells[at] !== 0) visit(x + (at % width), y + Math.floor(at / width), cells[at]);
    }
  }
}

/** The columns and rows of an infinite map: the blocks round all its tiles. Undefined if it has none. */
export function extentOf(patches: readonly Patch[]): MapRectangle | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  forEachTile(patches, (column, row) => {
    left = Math.min(left, column);
    top = Math.min(top, row);
    right = Math.max(right, column);
    bottom = Math.max(bottom, row);
  });
  if (left > right) return undefined;
  const [x, y, lastX, lastY] = [left, top, right, bottom].map((cell) => Math.floor(cell / BLOCK) * BLOCK);
  return { x, y, width: lastX - x + BLOCK, height: lastY - y + BLOCK };
}

/** The cells of a layer on the map's grid. */
export function cellsOn(
  grid: Grid,
  patches: readonly Patch[],
  layer: Fields,
  source: MapSource,
): Uint32Array {
  const { columns, rows, firstColumn, firstRow } = grid;
  const isWhole = ({ x, y, width, height }: Patch): boolean =>
    x === firstColumn && y === firstRow && width === columns && height === rows;
  if (patches.length === 1 && isWhole(patches[0])) return patches[0].cells;
  source.count('cells', columns * rows, layer.place);
  const cells = new Uint32Array(columns * rows);
  forEachTile(patches, (column, row, cell) => {
    const index = cellIndex(grid, column, row);
    if (index >= 0) cells[index] = cell;
  });
  return cells;
}

const cellPlace = ({ x, y, width }: Chunk, at: number): string =>
  `the cell at column ${x + (at % width)}, row ${y + Math.floor(at / width)}`;

function checked(chunk: Chunk, cells: Uint32Array, tiles: TileTable): Uint32Array {
  const { isListed } = tiles;
  for (let at = 0; at < cells.length; at++) {
    const number = tileNumber(cells[at]);
    if (number === 0) cells[at] = 0;
    else if (isListed[number] !== 1)
      chunk.fields.fail(`${cellPlace(chunk, at)} has ${tiles.explain(number)}`);
  }
  return cells;
}

function refuseCount({ fields, width, height }: Chunk, count: number | string): never {
  return fields.fail(
    `it has ${count} cells, but its size is ${width} by ${height}. Save the map again in Tiled.`,
  );
}

function refuseCell(chunk: Chunk, at: number, value: unknown): never {
  return chunk.fields.fail(`${cellPlace(chunk, at)} has ${quoted(value)}, which is not a tile number.`);
}

function decode(layer: Fields, chunk: Chunk): Uint32Array | Promise<Uint32Array> {
  const encoding = layer.choice('encoding', ['csv', 'base64'], 'csv');
  if (typeof chunk.fields.raw.data !== 'string') return fromList(chunk, chunk.fields.list('data'));
  const text = chunk.fields.text('data');
  return encoding === 'csv' ? fromCsv(chunk, text) : fromBase64(layer, chunk, text);
}

function fromList(chunk: Chunk, list: readonly unknown[]): Uint32Array {
  if (list.length !== chunk.width * chunk.height) refuseCount(chunk, list.length);
  const cells = new Uint32Array(list.length);
  for (let at = 0; at < list.length; at++) {
    const cell = list[at];
    // Other tools write a flipped tile as a negative number with the same bits.
    if (typeof cell === 'number' && (cell >>> 0 === cell || (cell | 0) === cell)) cells[at] = cell;
    else refuseCell(chunk, at, cell);
  }
  return cells;
}

/** Splitting the text would take many times the memory of the cells. */
function fromCsv(chunk: Chunk, text: string): Uint32Array {
  const cells = new Uint32Array(chunk.width * chunk.height);
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    if (code <= 32 || code === 44) continue;
    const start = at;
    let cell = 0;
    for (; code >= 48 && code <= 57; code = ++at < text.length ? text.charCodeAt(at) : 0)
      cell = cell * 10 + code - 48;
    if ((code > 32 && code !== 44) || cell > MAX_CELL)
      refuseCell(chunk, count, text.slice(start, start + 99).split(/[,\s]/)[0]);
    if (count < cells.length) cells[count] = cell;
    count++;
  }
  return count === cells.length ? cells : refuseCount(chunk, count);
}

async function fromBase64(layer: Fields, chunk: Chunk, text: string): Promise<Uint32Array> {
  const compression = layer.raw.compression ? layer.choice('compression', COMPRESSIONS) : undefined;
  const count = chunk.width * chunk.height;
  let bytes: Uint8Array | undefined;
  try {
    const binary = atob(text);
    const packed = new Uint8Array(binary.length);
    for (let at = 0; at < packed.length; at++) packed[at] = binary.charCodeAt(at);
    bytes = compression ? await unpack(packed, compression, count * 4) : packed;
  } catch (cause) {
    const kind = compression ? `Base64 with ${compression}` : 'Base64';
    chunk.fields.fail(
      `its data is not valid ${kind} (${(cause as Error).message}). Save the map again in Tiled.`,
    );
  }
  if (bytes?.length !== count * 4) refuseCount(chunk, bytes ? bytes.length / 4 : `more than ${count}`);
  // Every platform that runs JavaScript is little-endian, as the file is.
  const aligned = bytes.byteOffset % 4 === 0 ? bytes : bytes.slice();
  return new Uint32Array(aligned.buffer, aligned.byteOffset, count);
}
