import { type MapLayerStyle, type TileChanges, Tilemap, TilemapStyle } from '../../../components/index.ts';
import type { Entity, World } from '../../../src/index.ts';
import { type EntityObjects, objectPerEntity } from '../../../src/plugin-kit/index.ts';
import { tileNumber } from '../model/flips.ts';
import { type Cell, cellIndex } from '../model/grid.ts';
import type { MapData, MapFile, MapLayer, MapObject, TileLayer } from '../model/map.ts';
import { cellOfPlace, chunkKey, unpackChanges } from './chunks.ts';
import { layerKeys } from './layer-keys.ts';
import type { MapParts } from './map-parts.ts';

/** What a cell has now. `index` is its place in the layer's `cells`. */
export interface CellChange extends Cell {
  readonly layer: TileLayer;
  readonly index: number;
  readonly cell: number;
}

/** What drawing hears from `MapInstances.sync`. */
export interface MapListener {
  added(instance: MapInstance): void;
  /** Also when a cell goes back to the file's tile. */
  changed?(instance: MapInstance, change: CellChange): void;
  /** Comes after the same sync's `added`, so the images that the next level shares stay loaded. */
  removed?(instance: MapInstance): void;
}

/** A `Tilemap` entity whose file is loaded, with its tiles as of the last `sync`. */
export class MapInstance {
  readonly entity: Entity;
  readonly file: MapFile;
  readonly map: MapData;
  readonly #world: World;
  readonly #spawnedClasses: readonly string[];
  /** By layer and index: the cells that differ from the file. */
  readonly #changes = new Map<TileLayer, Map<number, CellChange>>();

  constructor(world: World, entity: Entity, file: MapFile, map: MapData) {
    this.#world = world;
    this.entity = entity;
    this.file = file;
    this.map = map;
    this.#spawnedClasses = world.get(entity, Tilemap).spawnedClasses;
  }

  /** The tile number, with its flips, at an index of the layer's `cells`. */
  cellAt(layer: TileLayer, index: number): number {
    return this.#changes.get(layer)?.get(index)?.cell ?? layer.cells[index];
  }

  /** All the cells that differ from the file. */
  *changedCells(): Iterable<CellChange> {
    for (const changes of this.#changes.values()) yield* changes.values();
  }

  /** Whether an object has become an entity, which is drawn in its place. */
  isTaken(object: MapObject): boolean {
    return this.#spawnedClasses.includes(object.className);
  }

  /** How the game wants a layer to be drawn, where that differs from the file. */
  styleOf(layer: MapLayer): MapLayerStyle | undefined {
    if (!this.#world.has(this.entity, TilemapStyle)) return undefined;
    const key = layerKeys(this.map).keyOf(layer);
    return this.#world.edit(this.entity, TilemapStyle).layers.find(({ name }) => name === key);
  }

  /** Reads again the cells that `part` lists, from the chunk's `current` changes. Returns those that are different. */
  refresh(part: TileChanges, current: ReadonlyMap<number, number>): CellChange[] {
    // A save may be older than the file, and have a layer, a cell or a tile that is no longer there.
    const layer = layerKeys(this.map).byKey.get(part.layer);
    if (layer?.kind !== 'tiles') return [];
    const changes = this.#changes.get(layer) ?? new Map<number, CellChange>();
    this.#changes.set(layer, changes);
    const different: CellChange[] = [];
    for (let at = 0; at < part.cells.length; at += 2) {
      const { column, row } = cellOfPlace(part, part.cells[at]);
      const index = cellIndex(layer.grid, column, row);
      if (index < 0) continue;
      const wanted = current.get(part.cells[at]) ?? layer.cells[index];
      const cell = this.file.tiles[tileNumber(wanted)] ? wanted : 0;
      if (cell === this.cellAt(layer, index)) continue;
      const change = { layer, index, column, row, cell };
      if (cell === layer.cells[index]) changes.delete(index);
      else changes.set(index, change);
      different.push(change);
    }
    return different;
  }
}

/** Finds the loaded map that an entity's `Tilemap` names, if there is one. */
export type FindMap = (entity: Entity) => { file: MapFile; map: MapData } | undefined;

interface Holder {
  instance?: MapInstance;
  spawnedClasses?: string;
}

/** Keeps a `MapInstance` for each `Tilemap` entity whose file is loaded. It only reads the world. */
export class MapInstances {
  readonly #parts: MapParts;
  readonly #holders: EntityObjects<Holder>;
  readonly #listeners: MapListener[] = [];
  readonly #added: MapInstance[] = [];
  readonly #removed: MapInstance[] = [];
  readonly #staleChunks: TileChanges[] = [];
  #haveFilesChanged = false;

  constructor(world: World, parts: MapParts, find: FindMap) {
    this.#parts = parts;
    parts.onChanges = (part) => this.#staleChunks.push(part);
    this.#holders = objectPerEntity<Holder>(world, world.query(Tilemap), {
      watch: [Tilemap],
      create: () => ({}),
      update: (holder, entity) => {
        const found = find(entity);
        const spawnedClasses = JSON.stringify(world.get(entity, Tilemap).spawnedClasses);
        if (found?.map === holder.instance?.map && spawnedClasses === holder.spawnedClasses) return;
        if (holder.instance) this.#removed.push(holder.instance);
        holder.instance = found && new MapInstance(world, entity, found.file, found.map);
        holder.spawnedClasses = spawnedClasses;
        if (holder.instance) this.#added.push(holder.instance);
      },
      destroy: ({ instance }) => void (instance && this.#removed.push(instance)),
    });
  }

  /** The listener also hears of the instances that exist already. */
  listen(listener: MapListener): void {
    this.sync();
    this.#listeners.push(listener);
    for (const [, { instance }] of this.#holders) if (instance) listener.added(instance);
  }

  /** As of the last `sync`. */
  get(entity: Entity): MapInstance | undefined {
    return this.#holders.get(entity)?.instance;
  }

  /** Makes the next `sync` look for each map's file again. */
  noteFilesChanged(): void {
    this.#haveFilesChanged = true;
  }

  /** Catches up with the world, and tells the listeners. It costs by what has changed. */
  sync(): void {
    this.#parts.changes.sync();
    this.#holders.sync(this.#haveFilesChanged);
    this.#haveFilesChanged = false;
    if (this.#added.length + this.#removed.length + this.#staleChunks.length > 0) this.#catchUp();
  }

  #catchUp(): void {
    const { changes } = this.#parts;
    const added = this.#added.splice(0);
    const removed = this.#removed.splice(0);
    const stale = this.#staleChunks.splice(0);
    for (const instance of added) {
      for (const entity of changes.allOf(instance.entity)) this.#refresh(instance, changes.partOf(entity));
    }
    const changed = stale.flatMap((part) => {
      const instance = this.get(part.map);
      return instance ? this.#refresh(instance, part).map((change) => ({ instance, change })) : [];
    });
    for (const instance of added) for (const listener of this.#listeners) listener.added(instance);
    for (const listener of this.#listeners) {
      for (const { instance, change } of changed) listener.changed?.(instance, change);
      for (const instance of removed) listener.removed?.(instance);
    }
  }

  #refresh(instance: MapInstance, part: TileChanges): CellChange[] {
    const { changes } = this.#parts;
    const [entity] = changes.find(part.map, chunkKey(part));
    return instance.refresh(part, unpackChanges(entity ? changes.partOf(entity).cells : []));
  }
}
