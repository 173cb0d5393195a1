import type { Fields } from '../loading/fields.ts';
import type { MapSource } from '../loading/map-source.ts';
import { LIMITS } from '../model/limits.ts';
import type { MapImage, MapProperties, MapRectangle, Tile, Tileset } from '../model/map.ts';
import { asFlags } from './field-instances.ts';
import { color, LONGEST } from './values.ts';

const PLAIN = { className: '', properties: {}, animation: [], shapes: [] } as const;

/** An image, and the tiles on its grid. */
export interface Sheet {
  readonly tileset: Tileset;
  readonly image: MapImage | undefined;
  /** Why it has no image, and what to do. */
  readonly fault: string | undefined;
  readonly tileSize: number;
  /** The id of the tile at a place in the image, or -1. */
  idAt(x: number, y: number): number;
}

/** Why an image cannot be drawn, if it cannot. */
export function imageFault(path: string): string | undefined {
  if (path === '') return 'has no image. Choose one in LDtk';
  return /\.(ase|aseprite)$/i.test(path)
    ? 'is an Aseprite file. Export it as a PNG, and choose that in LDtk'
    : undefined;
}

/** By id: a tile's enum tags as properties that are true, with the first as its class, and its custom data as `data`. */
function notesOfTiles(tileset: Fields): Map<unknown, { className: string; properties: MapProperties }> {
  const tags = new Map<unknown, string[]>();
  for (const tag of tileset.children('enumTags', 'tag', 'enumValueId')) {
    const name = tag.text('enumValueId');
    for (const id of tag.list('tileIds')) (tags.get(id) ?? tags.set(id, []).get(id))?.push(name);
  }
  const notes = new Map(
    [...tags].map(([id, names]) => [id, { className: names[0], properties: asFlags(names) }]),
  );
  for (const custom of tileset.children('customData', 'custom data of tile', 'tileId')) {
    const id = custom.number('tileId');
    const { className = '', properties = {} } = notes.get(id) ?? {};
    notes.set(id, { className, properties: { ...properties, data: custom.text('data', '') } });
  }
  return notes;
}

/**
 * Numbers the tiles of a project: those of each tileset, then the values of each IntGrid, and last the other
 * rectangles that are drawn. So editing a level does not change the numbers that a save has.
 */
export class LdtkTiles {
  readonly tiles: (Tile | undefined)[] = [undefined];
  readonly #rectangles = new Map<Tileset, Map<string, number>>();

  addSheet(definition: Fields, source: MapSource): Sheet {
    const size = definition.integer('tileGridSize', 1, LONGEST);
    const [spacing, padding] = ['spacing', 'padding'].map((key) => definition.integer(key, 0, LONGEST, 0));
    const [columns, rows] = ['pxWid', 'pxHei'].map((key) =>
      Math.max(0, Math.ceil((definition.integer(key, 0, LONGEST, 0) - 2 * padding) / (size + spacing))),
    );
    const path = definition.text('relPath', '');
    const fault = definition.has('embedAtlas')
      ? "is LDtk's own set of icons, which is not in the project. Hide the layer, or use a tileset of your own"
      : imageFault(path);
    const image = fault ? undefined : source.image(path, definition.place);
    const tileset = this.#addTileset(definition, columns * rows, 'own');
    const notes = notesOfTiles(definition);
    for (let id = 0; id < columns * rows; id++) {
      const x = padding + (id % columns) * (size + spacing);
      const y = padding + Math.floor(id / columns) * (size + spacing);
      this.tiles.push({ ...PLAIN, ...notes.get(id), tileset, id, image, x, y, width: size, height: size });
    }
    const idAt = (x: number, y: number): number => {
      const [column, row] = [x, y].map((pixels) => (pixels - padding) / (size + spacing));
      const isOnGrid = Number.isInteger(column) && Number.isInteger(row) && column >= 0 && row >= 0;
      return isOnGrid && column < columns && row < rows ? row * columns + column : -1;
    };
    return { tileset, image, fault, tileSize: size, idAt };
  }

  /** The values of an IntGrid, as tiles of flat colours. A value is a tile's `id`, and its name is the class. */
  addValues(layer: Fields): Tileset {
    const values = layer.children('intGridValues', 'value', 'identifier', 'value');
    const ids = values.map((value) => value.integer('value', 1, LIMITS.tileNumber));
    const count = ids.reduce((most, id) => Math.max(most, id), 0) + 1;
    const tileset = this.#addTileset(layer, count, 'stretch');
    const groups = new Map(
      layer.children('intGridValuesGroups', 'group').map(({ raw }) => [raw.uid, raw.identifier]),
    );
    const size = layer.integer('gridSize', 1, LONGEST);
    const square = { image: undefined, x: 0, y: 0, width: size, height: size };
    for (let id = 0; id < count; id++) this.tiles.push(undefined);
    for (const [index, value] of values.entries()) {
      const id = ids[index];
      const className = value.text('identifier', String(id));
      const properties = asFlags([groups.get(value.raw.groupUid)]);
      const tile = { ...PLAIN, ...square, tileset, id, className, properties, color: color(value, 'color') };
      this.tiles[tileset.firstNumber + id] = tile;
    }
    return tileset;
  }

  /** A tile that is a rectangle of an image with no grid. */
  addImage(image: MapImage, rectangle: MapRectangle, owner: Fields): Tile {
    const tile = { ...PLAIN, ...rectangle, tileset: this.#addTileset(owner, 1, 'own'), id: 0, image };
    this.tiles.push(tile);
    return tile;
  }

  /** The number of a tile that shows any rectangle of a tileset's image. */
  rectangle(
    { tileset, image }: Pick<Tile, 'tileset' | 'image'>,
    rectangle: MapRectangle,
    owner: Fields,
  ): number {
    const { x, y, width, height } = rectangle;
    const known = this.#rectangles.get(tileset) ?? new Map<string, number>();
    const key = `${x} ${y} ${width} ${height}`;
    let number = known.get(key);
    if (number === undefined) {
      this.#checkRoom(1, owner);
      number = this.tiles.length;
      this.tiles.push({ ...PLAIN, tileset, id: number - tileset.firstNumber, image, x, y, width, height });
      this.#rectangles.set(tileset, known.set(key, number));
    }
    return number;
  }

  #addTileset(owner: Fields, count: number, sizing: Tileset['sizing']): Tileset {
    this.#checkRoom(count, owner);
    const name = owner.text('identifier');
    return {
      name,
      className: '',
      properties: {},
      firstNumber: this.tiles.length,
      offset: { x: 0, y: 0 },
      sizing,
    };
  }

  #checkRoom(count: number, owner: Fields): void {
    const last = this.tiles.length - 1 + count;
    if (last <= LIMITS.tileNumber) return;
    owner.fail(
      `the project has ${last} tiles by here, and the limit is ${LIMITS.tileNumber}. Use larger tiles, or fewer.`,
    );
  }
}
