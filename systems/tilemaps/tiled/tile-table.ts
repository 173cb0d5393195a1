import type { Vector } from '../../../src/index.ts';
import type { Fields } from '../loading/fields.ts';
import { quoted } from '../loading/map-error.ts';
import type { MapSource } from '../loading/map-source.ts';
import { LIMITS } from '../model/limits.ts';
import type { Tile, Tileset } from '../model/map.ts';
import { readShape } from './objects.ts';
import { NO_PROPERTIES, readClass, readDescribed, readProperties } from './properties.ts';
import { readTileset, readTilesetFile, type TilesetSource } from './tileset.ts';

const NONE: readonly never[] = Object.freeze([]);
const ALIGNMENTS = [
  'topleft',
  'top',
  'topright',
  'left',
  'center',
  'right',
  'bottomleft',
  'bottom',
  'bottomright',
  'unspecified',
] as const;

/** The tiles of a map by number, which is Tiled's `gid`. */
export class TileTable {
  readonly tiles: (Tile | undefined)[] = [undefined];
  /** By number, 1 for a tile that the map's own list of tilesets gives it. Later numbers are only for templates. */
  isListed = new Uint8Array(0);
  readonly #files = new Map<MapSource, Promise<TilesetSource>>();
  /** By tileset, the number of each id. */
  readonly #numbers = new Map<TilesetSource, readonly number[]>();
  readonly #anchors = new Map<Tileset, Vector | undefined>();

  async addListed(entries: readonly Fields[], source: MapSource): Promise<void> {
    const listed = await Promise.all(
      entries.map(async (entry) => ({
        first: entry.integer('firstgid', 1, LIMITS.tileNumber),
        tileset: await this.open(entry, source),
      })),
    );
    listed.sort((a, b) => a.first - b.first);
    const last = listed.at(-1);
    if (last) this.#reserve(last.first + last.tileset.size, last.tileset.fields);
    const end = this.tiles.length;
    for (const [index, { tileset, first }] of listed.entries())
      this.#add(tileset, first, listed[index + 1]?.first ?? end, source);
    this.isListed = Uint8Array.from(this.tiles.slice(0, end), (tile) => (tile ? 1 : 0));
  }

  /** The tileset that an entry of a map or template holds or names. */
  async open(entry: Fields, source: MapSource): Promise<TilesetSource> {
    if (!entry.has('source')) return readTileset(entry, source);
    const file = await source.open(entry.text('source'), source.place);
    const tileset = this.#files.get(file) ?? readTilesetFile(file);
    this.#files.set(file, tileset);
    return tileset;
  }

  /** The number of a template's tile, whose tileset the map need not list. */
  numberOf(tileset: TilesetSource, id: number, source: MapSource): number | undefined {
    if (!this.#numbers.has(tileset)) this.#add(tileset, this.tiles.length, this.tiles.length, source);
    const number = this.#numbers.get(tileset)?.[id];
    return this.tiles[number ?? 0] && number;
  }

  /** The point of a tile object that lies on its position, from 0 to 1, unless its tileset leaves that to the map. */
  anchorOf(tile: Tile): Vector | undefined {
    return this.#anchors.get(tile.tileset);
  }

  /** The end of a message about a number that no listed tileset has. */
  explain(number: number): string {
    const tileset = [...this.#anchors.keys()].findLast(
      ({ firstNumber }) => firstNumber <= number && firstNumber < this.isListed.length,
    );
    const why = tileset
      ? `but the tileset ${quoted(tileset.name)}, which begins at ${tileset.firstNumber}, has no tile ${number - tileset.firstNumber}`
      : 'but no tileset of the map has that number';
    return `the tile number ${number}, ${why}. Put the tile back in its tileset, or erase it in Tiled.`;
  }

  #reserve(length: number, tileset: Fields): void {
    if (length - 1 > LIMITS.tileNumber)
      tileset.fail(`its tile numbers reach ${length - 1}, and the limit is ${LIMITS.tileNumber}.`);
    while (this.tiles.length < length) this.tiles.push(undefined);
  }

  /** A tileset may have grown since the map was saved. Its tiles that do not fit before `end` get new numbers. */
  #add(from: TilesetSource, first: number, end: number, source: MapSource): void {
    const { fields, size, details } = from;
    const [fitting, spare] = [Math.min(size, end - first), this.tiles.length];
    this.#reserve(spare + size - fitting, fields);
    const numbers = Array.from({ length: size }, (_, id) =>
      id < fitting ? first + id : spare + id - fitting,
    );
    const tileset = describe(from, first);
    this.#numbers.set(from, numbers);
    this.#anchors.set(tileset, readAnchor(fields));
    for (let id = 0; id < size; id++) {
      const picture = from.pictureOf(id);
      if (!picture) continue;
      const detail = details.get(id);
      const frames = detail?.children('animation', 'frame');
      const shapes = detail?.child('objectgroup').children('objects', 'object', 'id');
      source.count('objects', (shapes?.length ?? 0) + (frames?.length ?? 0), fields.place);
      this.tiles[numbers[id]] = {
        ...picture,
        tileset,
        id,
        className: detail ? readClass(detail) : '',
        properties: detail ? readProperties(detail) : NO_PROPERTIES,
        animation: frames?.map((frame) => readFrame(frame, from, numbers)) ?? NONE,
        shapes: shapes?.map(readShape) ?? NONE,
      };
    }
  }
}

function describe({ fields, gaps }: TilesetSource, firstNumber: number): Tileset {
  const offset = fields.child('tileoffset');
  const fillsCell = fields.choice('tilerendersize', ['tile', 'grid'], 'tile') === 'grid';
  const fill =
    fields.choice('fillmode', ['stretch', 'preserve-aspect-fit'], 'stretch') === 'stretch'
      ? 'stretch'
      : 'fit';
  return {
    ...readDescribed(fields),
    firstNumber,
    gaps,
    offset: { x: offset.number('x', 0), y: offset.number('y', 0) },
    sizing: fillsCell ? fill : 'own',
  };
}

function readAnchor(fields: Fields): Vector | undefined {
  const alignment = fields.choice('objectalignment', ALIGNMENTS, 'unspecified');
  const index = ALIGNMENTS.indexOf(alignment);
  return alignment === 'unspecified' ? undefined : { x: (index % 3) / 2, y: Math.floor(index / 3) / 2 };
}

function readFrame(
  frame: Fields,
  tileset: TilesetSource,
  numbers: readonly number[],
): Tile['animation'][number] {
  const id = frame.integer('tileid', 0, LIMITS.tileNumber);
  if (id >= tileset.size || !tileset.pictureOf(id))
    frame.fail(`it shows the tile ${id}, which its tileset does not have.`);
  return { tile: numbers[id], seconds: frame.integer('duration', 0, 2 ** 31) / 1000 };
}
