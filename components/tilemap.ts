import { data, type ValueOf } from '../src/index.ts';
import { defineLazyComponent } from './define.ts';
import { listOfNames } from './list-of-names.ts';

/**
 * A spawned map, whose picture has its top left at the entity's `Position`. `game.tilemaps.spawn` makes one with its
 * objects and colliders. The tiles stay in the file, so the component only names it.
 */
export const Tilemap = defineLazyComponent(
  'Tilemap',
  {
    file: 'string',
    /** The name of a level of an LDtk file. Empty for the first. */
    level: 'string',
    /** The classes of the objects that have become entities. The map does not draw those. */
    spawnedClasses: data<readonly string[]>([]),
  },
  {},
  { rules: { spawnedClasses: listOfNames } },
);
export type Tilemap = ValueOf<typeof Tilemap>;

const isWord = (value: unknown): boolean => typeof value === 'number' && value >>> 0 === value;

/**
 * The tiles that differ from the file in one chunk of 16 by 16 cells. `setTile` writes it. To show changed tiles on the
 * clients of a multiplayer game, list it in the protocol with `Tilemap`.
 */
export const TileChanges = defineLazyComponent(
  'TileChanges',
  {
    map: 'entity',
    layer: 'string',
    /** Counted in chunks. */
    column: 'i32',
    row: 'i32',
    /** Pairs: a cell's place in the chunk, counted row by row, and its tile number. */
    cells: data<readonly number[]>([]),
  },
  {},
  {
    rules: {
      cells: (cells) =>
        (Array.isArray(cells) && cells.length % 2 === 0 && cells.every(isWord)) ||
        'it must be a list of pairs of whole numbers',
    },
  },
);
export type TileChanges = ValueOf<typeof TileChanges>;

/** How a layer of a spawned map is drawn. What is left out is as in the file. */
export interface MapLayerStyle {
  readonly visible?: boolean;
  readonly opacity?: number;
  /** Multiplies its colours, as 0xrrggbb. */
  readonly tint?: number;
  /** Its place in the order of drawing, added to the `z` of the map's own `DrawOrder`. */
  readonly z?: number;
  /** The name of the `Layer` that it is drawn on. */
  readonly layer?: string;
}

type NamedStyle = MapLayerStyle & { readonly name: string };

function isStyle(style: NamedStyle | null): boolean {
  const { name, visible = true, opacity = 1, tint = 0, z = 0, layer = '' } = style ?? ({} as NamedStyle);
  const areTexts = typeof name === 'string' && typeof layer === 'string';
  const isColor = isWord(tint) && tint <= 0xffffff;
  return areTexts && typeof visible === 'boolean' && isColor && [opacity, z].every(Number.isFinite);
}

/** On a `Tilemap`: the layers that are drawn otherwise than the file says. `setStyle` writes it. */
export const TilemapStyle = defineLazyComponent(
  'TilemapStyle',
  { layers: data<readonly (MapLayerStyle & { readonly name: string })[]>([]) },
  {},
  {
    cosmetic: true,
    rules: {
      layers: (layers) =>
        (Array.isArray(layers) && layers.every(isStyle)) ||
        'in each style, visible must be a boolean, opacity and z finite, tint a colour and layer a name',
    },
  },
);
export type TilemapStyle = ValueOf<typeof TilemapStyle>;

/** On an entity that was made from a map's object. It is despawned with the map; remove this component to keep it. */
export const FromMap = defineLazyComponent('FromMap', {
  map: 'entity',
  /** The object's `id`, as text. */
  object: 'string',
});
export type FromMap = ValueOf<typeof FromMap>;

/** On a body that has some of the solid tiles or objects of one layer. It moves, and is despawned, with the map. */
export const MapCollider = defineLazyComponent('MapCollider', {
  map: 'entity',
  layer: 'string',
  /** Counted in chunks of 16 by 16 cells. Both are 0 on a layer of objects. */
  column: 'i32',
  row: 'i32',
  /** Equal for colliders whose shapes have the same material, and are one-way or sensors alike. */
  surface: 'string',
  /** Its offset from the map's top left. */
  x: 'f64',
  y: 'f64',
});
export type MapCollider = ValueOf<typeof MapCollider>;
