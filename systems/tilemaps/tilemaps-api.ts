import type { Body, MapLayerStyle } from '../../components/index.ts';
import type { ComponentInit, Entity, Vector } from '../../src/index.ts';
import type { Cell } from './model/grid.ts';
import type { MapData, MapFile, MapObject, MapRectangle, ObjectLayer, Tile } from './model/map.ts';

/** Options of `tilemaps`. */
export interface TilemapsOptions {
  /** Where relative names start. By default that is as for `assets`, or else the page's folder or the working folder. */
  readonly basePath?: string | URL;
  /** Files that load before the game starts. */
  readonly preload?: string | readonly string[];
  /** Reads each map, tileset, template and level file, in place of `fetch` or Node's file system. Text counts as UTF-8. */
  readonly read?: (url: URL) => Uint8Array | string | Promise<Uint8Array | string>;
}

/**
 * What an object of one class becomes: a template, a list of components, or a function that returns either. The
 * function returns `undefined` to leave an object out. It must not change the world.
 */
export type ObjectTemplate =
  Iterable<ComponentInit> | ((object: MapObject, layer: ObjectLayer) => Iterable<ComponentInit> | undefined);

/** Options of `game.tilemaps.spawn`. */
export interface SpawnMapOptions {
  /** Where the top left of the picture lies. Both are 0 by default. */
  readonly x?: number;
  readonly y?: number;
  /** The name or `iid` of a level of an LDtk file, or its index. By default the first. */
  readonly level?: string | number;
  /** By class: what objects become. An object of another class stays a part of the map. */
  readonly templates?: Readonly<Record<string, ObjectTemplate>>;
  /** More names, beside `'solid'`, that make tiles and objects solid: of layers, of classes, or of properties that are true. */
  readonly solid?: readonly string[];
  /** The same beside `'oneWay'`, for what is solid only from above. */
  readonly oneWay?: readonly string[];
  /** The same beside `'sensor'`, for what only reports contacts. */
  readonly sensor?: readonly string[];
  /** Values for the `Body` of each collider, which is static by default. With `false`, the map has no colliders. */
  readonly body?:
    | Readonly<
        Partial<Pick<Body, 'friction' | 'restitution' | 'layer' | 'mask'>> & { type?: 'static' | 'kinematic' }
      >
    | false;
  /** Makes the map and its objects `Local`, as for a backdrop. It then has no colliders. */
  readonly local?: boolean;
}

/** A tile as it lies in a cell. */
export interface PlacedTile extends Tile {
  /** Its number in the file with its flips, which Tiled calls a GID. */
  readonly number: number;
  readonly flipX: boolean;
  readonly flipY: boolean;
  /** Swaps x and y before the other flips. On a hexagonal grid it is a turn of 60° instead. */
  readonly flipDiagonal: boolean;
}

/** What to put in a cell: a tile, the class of one, or a tile number. `undefined` and 0 empty the cell. */
export type TileChoice = Tile | string | number | undefined;

/** A map in the world. It stays valid across loads and rollbacks, whenever its entity is alive. */
export interface SpawnedMap {
  /** It has `Tilemap` and `Position`. Move it, turn it or give it a `Parent`, and the colliders follow. */
  readonly entity: Entity;
  /** The map as its file describes it, without the changes made in play. */
  readonly map: MapData;
  /** The rectangle round its picture in the world, as `CameraLimits` takes it. */
  readonly bounds: MapRectangle;
  /** The tile in a cell, or `undefined` if the cell is empty or outside the layer. */
  getTile(layer: string, cell: Cell): PlacedTile | undefined;
  /** Changes a cell. The picture and the colliders follow. It is part of the simulation, so call it at set-up or in a step. */
  setTile(layer: string, cell: Cell, tile: TileChoice): void;
  /** Changes many cells, all or none. Each chunk's colliders are made only once. */
  setTiles(layer: string, changes: Iterable<Cell & { readonly tile: TileChoice }>): void;
  /** The cell of a layer that contains a point of the world. It may be outside the layer. */
  cellAt(layer: string, point: Vector): Cell;
  /** The centre of a layer's cell in the world. */
  cellCenter(layer: string, cell: Cell): Vector;
  /** From a point of the map, measured from its top left, to the world. */
  toWorld(point: Vector): Vector;
  /** The entity that was made from the object with this `id`, or `NO_ENTITY` if there is none now. */
  entityOf(id: number | string): Entity;
  /** The object that an entity was made from, with its properties. */
  objectOf(entity: Entity): MapObject | undefined;
  /** Changes how a layer, or each layer of a group, is drawn. The change is cosmetic. */
  setStyle(layer: string, style: MapLayerStyle): void;
  /** Despawns the map with its colliders and objects at once. After `world.despawn`, those go in the next step. */
  despawn(): void;
}

/** What `game.tilemaps` offers. */
export interface TilemapsApi {
  /**
   * Reads a `.tmx`, `.tmj`, `.json` or `.ldtk` file with all that it refers to, or rejects with a `MapError`. In a game
   * that draws, it also loads the images, which stay until the last map that is spawned from the file is gone.
   */
  load(file: string): Promise<MapFile>;
  /** @internal For the `maps` of a scene. */
  hold(file: string): { readonly ready: Promise<void>; readonly progress: number; release(): void };
  /** A file that has been loaded, or `undefined`. */
  get(file: string): MapFile | undefined;
  /** Forgets a file. It throws if a map of that file is in the world. */
  unload(file: string): void;
  /** Puts a loaded map in the world, with its objects and colliders. If it throws, nothing has been spawned. */
  spawn(file: string, options?: SpawnMapOptions): SpawnedMap;
  /** The map that an entity is, is a collider of, or was made from. */
  of(entity: Entity): SpawnedMap | undefined;
  /** Every map in the world whose file is loaded, in order of slot. */
  readonly spawned: readonly SpawnedMap[];
}
