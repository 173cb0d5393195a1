import { Fields } from '../loading/fields.ts';
import type { MapSource } from '../loading/map-source.ts';
import { tileNumber } from '../model/flips.ts';
import type { Grid } from '../model/grid.ts';
import type { MapObject, MapProperties } from '../model/map.ts';
import { readShape, SHAPE_FIELDS } from './objects.ts';
import { placeObject, withTile } from './place-object.ts';
import { readClass, readProperties } from './properties.ts';
import type { TileTable } from './tile-table.ts';
import { tiledDocument } from './tiled-document.ts';

const NO_SHAPE = Object.fromEntries(SHAPE_FIELDS.map((name) => [name, undefined]));

interface Template {
  readonly object: Fields;
  readonly properties: MapProperties;
  /** Its tile's number in this map, with its flips. */
  readonly cell: number;
}

const readCell = (object: Fields): number => object.integer('gid', -(2 ** 31), 2 ** 32 - 1, 0) >>> 0;

/** Reads a map's object layers, with the templates that their objects name. */
export class ObjectReader {
  readonly #source: MapSource;
  readonly #grid: Grid;
  readonly #tiles: TileTable;
  readonly #templates = new Map<string, Template>();

  constructor(source: MapSource, grid: Grid, tiles: TileTable) {
    this.#source = source;
    this.#grid = grid;
    this.#tiles = tiles;
  }

  /** The objects of a layer, back to front. */
  async read(layer: Fields): Promise<MapObject[]> {
    this.#source.count('objects', layer.list('objects').length, layer.place);
    const list = layer.children('objects', 'object', 'id');
    await this.#readTemplates(list);
    const objects = list.map((fields) => this.#readObject(fields));
    if (layer.choice('draworder', ['topdown', 'index'], 'topdown') === 'topdown')
      objects.sort((a, b) => a.y - b.y);
    return objects.map((object) => placeObject(object, this.#grid));
  }

  /** The files are fetched together but read in order, so that their tiles always get the same numbers. */
  async #readTemplates(objects: readonly Fields[]): Promise<void> {
    const places = new Map<string, string>();
    for (const object of objects) {
      const path = object.text('template', '');
      if (path !== '' && !places.has(path) && !this.#templates.has(path)) places.set(path, object.place);
    }
    const opening = [...places].map(
      async ([path, place]) => [path, await this.#source.open(path, place)] as const,
    );
    for (const [path, file] of await Promise.all(opening))
      this.#templates.set(path, await this.#readTemplate(file));
  }

  async #readTemplate(file: MapSource): Promise<Template> {
    const template = tiledDocument(file);
    template.choice('type', ['template'], 'template');
    if (!template.has('object')) template.fail('it has no object, so it is not a template.');
    const object = template.child('object');
    const properties = readProperties(object);
    const cell = readCell(object);
    if (cell === 0) return { object, properties, cell };
    const entry = template.child('tileset');
    const id = tileNumber(cell) - entry.number('firstgid');
    const number = this.#tiles.numberOf(await this.#tiles.open(entry, file), id, file);
    if (!number) return object.fail(`it has the tile ${id}, which its tileset does not have.`);
    return { object, properties, cell: cell - tileNumber(cell) + number };
  }

  #readObject(own: Fields): MapObject {
    const template = this.#templates.get(own.text('template', ''));
    const ownCell = readCell(own);
    const number = tileNumber(ownCell);
    if (number !== 0 && !this.#tiles.isListed[number]) own.fail(`it has ${this.#tiles.explain(number)}`);
    const object = template ? this.#fromTemplate(own, template) : readShape(own);
    const cell = ownCell || (template?.cell ?? 0);
    const tile = this.#tiles.tiles[tileNumber(cell)];
    if (!tile) return object;
    const anchor = this.#tiles.anchorOf(tile) ?? {
      x: this.#grid.orientation === 'isometric' ? 0.5 : 0,
      y: 1,
    };
    return withTile(object, cell, tile, anchor);
  }

  #fromTemplate(own: Fields, { object, properties }: Template): MapObject {
    const hasOwnShape = SHAPE_FIELDS.some((name) => own.raw[name]);
    const raw = { ...object.raw, ...(hasOwnShape && NO_SHAPE), properties: undefined, ...own.raw };
    const merged = readShape(new Fields(raw, own.place));
    // What an object takes from its template is copied, so a small file could ask for a vast number of copies.
    this.#source.count('objects', (merged.points.length + Object.keys(properties).length) >> 5, own.place);
    return {
      ...merged,
      className: readClass(own) || readClass(object),
      properties: { ...properties, ...merged.properties },
    };
  }
}
