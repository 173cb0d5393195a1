import type { Fields } from '../loading/fields.ts';
import type { MapSource } from '../loading/map-source.ts';
import type { Tileset } from '../model/map.ts';
import { LdtkTiles, type Sheet } from './tile-table.ts';
import { ValuePictures } from './value-pictures.ts';

/** The definition of a layer, with the tileset of its values if it is an IntGrid. */
export interface LayerDefinition {
  readonly fields: Fields;
  readonly values: Tileset | undefined;
}

/** What the levels of a project share. Definitions are listed by their `uid`. */
export interface Project {
  /** The project's own file. Paths of images start there, also in a level that has a file of its own. */
  readonly source: MapSource;
  readonly table: LdtkTiles;
  readonly sheets: ReadonlyMap<number, Sheet>;
  readonly layers: ReadonlyMap<number, LayerDefinition>;
  readonly entities: ReadonlyMap<number, Fields>;
  readonly valuePictures: ValuePictures;
}

export function readProject(definitions: Fields, source: MapSource): Project {
  const table = new LdtkTiles();
  const byUid = <Read>(key: string, kind: string, read: (fields: Fields) => Read): Map<number, Read> =>
    new Map(definitions.children(key, kind, 'identifier').map((each) => [each.number('uid'), read(each)]));
  const sheets = byUid('tilesets', 'tileset', (tileset) => table.addSheet(tileset, source));
  const layers = byUid('layers', 'layer', (fields) => ({
    fields,
    values: fields.raw.__type === 'IntGrid' ? table.addValues(fields) : undefined,
  }));
  const entities = byUid('entities', 'entity', (entity) => entity);
  return { source, table, sheets, layers, entities, valuePictures: new ValuePictures() };
}
