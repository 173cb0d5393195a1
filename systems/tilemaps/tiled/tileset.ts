import { isObject } from '../../../src/for-plugins.ts';
import { Fields } from '../loading/fields.ts';
import type { MapSource } from '../loading/map-source.ts';
import { LIMITS } from '../model/limits.ts';
import type { MapImage, MapRectangle, Tileset } from '../model/map.ts';
import { cornerInSheet, tilesAlong } from '../model/sheet-layout.ts';
import { readColor } from './properties.ts';
import { tiledDocument } from './tiled-document.ts';

const LARGEST = 2 ** 20;

/** A tile's picture: a rectangle of an image. */
export interface TilePicture extends MapRectangle {
  readonly image: MapImage | undefined;
}

/** A tileset's file or inline element, before its tiles have numbers. */
export interface TilesetSource {
  readonly fields: Fields;
  readonly gaps?: Tileset['gaps'];
  /** One more than the highest id. */
  readonly size: number;
  /** What the tileset says about single tiles, by id. */
  readonly details: ReadonlyMap<number, Fields>;
  /** Undefined for an id that has no tile. */
  pictureOf(id: number): TilePicture | undefined;
}

/** The image of a tileset, tile or image layer, if it has one. */
export function readImage(owner: Fields, source: MapSource): MapImage | undefined {
  const path = owner.text('image', '');
  return path === ''
    ? undefined
    : source.image(path, owner.place, readColor(owner, 'transparentcolor')?.color);
}

export function readTilesetFile(source: MapSource): Promise<TilesetSource> {
  const fields = tiledDocument(source);
  fields.choice('type', ['tileset'], 'tileset');
  return readTileset(fields, source);
}

export async function readTileset(fields: Fields, source: MapSource): Promise<TilesetSource> {
  const details = new Map(tilesOf(fields).map((tile) => [tile.integer('id', 0, LIMITS.tileNumber), tile]));
  const image = readImage(fields, source);
  if (image) return { fields, details, ...(await cutSheet(fields, image, source)) };
  const pictures = new Map<number, TilePicture>();
  let size = 0;
  for (const [id, tile] of details) {
    pictures.set(id, await ownPicture(tile, fields, source));
    size = Math.max(size, id + 1);
  }
  return { fields, details, size, pictureOf: (id) => pictures.get(id) };
}

/** Before Tiled 1.2, JSON had records by id in place of the list. */
function tilesOf(fields: Fields): Fields[] {
  if (!isObject(fields.raw.tiles) && !fields.has('tileproperties'))
    return fields.children('tiles', 'tile', 'id');
  const [tiles, properties] = [fields.child('tiles'), fields.child('tileproperties').raw];
  return Object.keys({ ...tiles.raw, ...properties }).map(
    (id) =>
      new Fields({ ...tiles.child(id).raw, id, properties: properties[id] }, `${fields.place}, tile ${id}`),
  );
}

async function cutSheet(
  fields: Fields,
  image: MapImage,
  source: MapSource,
): Promise<Pick<TilesetSource, 'gaps' | 'size' | 'pictureOf'>> {
  const width = fields.integer('tilewidth', 1, LARGEST);
  const height = fields.integer('tileheight', 1, LARGEST);
  const gaps = {
    margin: fields.integer('margin', 0, LARGEST, 0),
    spacing: fields.integer('spacing', 0, LARGEST, 0),
  };
  const sheet = await imageSize(fields, source);
  const columns = tilesAlong(sheet.width, width, gaps);
  return {
    gaps,
    size: columns * tilesAlong(sheet.height, height, gaps),
    pictureOf: (id) => ({ image, ...cornerInSheet(id, columns, width, height, gaps), width, height }),
  };
}

async function ownPicture(tile: Fields, tileset: Fields, source: MapSource): Promise<TilePicture> {
  const image = readImage(tile, source);
  const whole = image
    ? await imageSize(tile, source)
    : { width: tileset.number('tilewidth', 0) || 1, height: tileset.number('tileheight', 0) || 1 };
  return {
    image,
    x: tile.integer('x', 0, LARGEST, 0),
    y: tile.integer('y', 0, LARGEST, 0),
    width: tile.integer('width', 0, LARGEST, 0) || whole.width,
    height: tile.integer('height', 0, LARGEST, 0) || whole.height,
  };
}

/** A game with no screen decodes no image, so the size comes from the tileset, or failing that from a PNG's header. */
async function imageSize(owner: Fields, source: MapSource): Promise<{ width: number; height: number }> {
  const width = owner.integer('imagewidth', 0, LARGEST, 0);
  const height = owner.integer('imageheight', 0, LARGEST, 0);
  if (width > 0 && height > 0) return { width, height };
  const bytes = await source.bytes(owner.text('image'), owner.place);
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isPng = bytes.length >= 24 && header.getUint32(0) === 0x89504e47;
  if (!isPng) owner.fail('it does not give the size of its image. Save it again in Tiled.');
  return { width: header.getUint32(16), height: header.getUint32(20) };
}
