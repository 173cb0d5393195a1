import { TileChanges, type WrapArea } from '../../../components/index.ts';
import type { World } from '../../../src/index.ts';
import type { MapColliders } from '../colliders/map-colliders.ts';
import type { Cell } from '../model/grid.ts';
import type { TileLayer } from '../model/map.ts';
import { chunkKey, chunkOf, packChanges, placeInChunk, unpackChanges } from './chunks.ts';
import { layerKeys } from './layer-keys.ts';
import type { CellChange, MapInstance, MapInstances } from './map-instances.ts';
import type { MapParts } from './map-parts.ts';

/** What the plugin keeps about the maps in one world. */
export interface MapWorld {
  readonly world: World;
  readonly parts: MapParts;
  readonly instances: MapInstances;
  readonly colliders: MapColliders;
  /** Undefined in a game without the `wrap` plugin. */
  wrapArea(): WrapArea | undefined;
}

function writeChunk(
  { world, parts }: MapWorld,
  { entity: map, map: data }: MapInstance,
  chunk: Cell,
  changes: readonly CellChange[],
): void {
  const place = { ...chunk, layer: layerKeys(data).keyOf(changes[0].layer) };
  const [entity] = parts.changes.find(map, chunkKey(place));
  const cells = unpackChanges(entity ? parts.changes.partOf(entity).cells : []);
  for (const { layer, index, column, row, cell } of changes) {
    if (cell === layer.cells[index]) cells.delete(placeInChunk(column, row));
    else cells.set(placeInChunk(column, row), cell);
  }
  if (cells.size === 0) world.despawn(entity);
  else if (entity) world.edit(entity, TileChanges).cells = packChanges(cells);
  else parts.spawn(map, [TileChanges({ map, ...place, cells: packChanges(cells) })]);
}

/** Writes checked changes of one layer into the world, and makes the colliders of their chunks again. */
export function changeTiles(
  maps: MapWorld,
  instance: MapInstance,
  layer: TileLayer,
  changes: readonly CellChange[],
): void {
  const { colliders, instances } = maps;
  const chunks = new Map<string, { chunk: Cell; changes: CellChange[]; collides: boolean }>();
  for (const change of new Map(changes.map((each) => [each.index, each])).values()) {
    const old = instance.cellAt(layer, change.index);
    if (old === change.cell) continue;
    const chunk = chunkOf(change.column, change.row);
    const key = `${chunk.column} ${chunk.row}`;
    const found = chunks.get(key) ?? { chunk, changes: [], collides: false };
    found.changes.push(change);
    found.collides ||= [old, change.cell].some((cell) => colliders.collides(instance, layer, cell));
    chunks.set(key, found);
  }
  for (const each of chunks.values()) writeChunk(maps, instance, each.chunk, each.changes);
  instances.sync();
  for (const { chunk, collides } of chunks.values()) if (collides) colliders.rebuild(instance, layer, chunk);
}
