import { FromMap, MapCollider, TileChanges, Tilemap } from '../../../components/index.ts';
import { type ComponentInit, type Entity, Local, slotOf, type World } from '../../../src/index.ts';
import { spawnWith } from '../../../src/plugin-kit/index.ts';
import { chunkKey } from './chunks.ts';
import { PartIndex } from './part-index.ts';

/** The entities that belong to maps: their changed tiles, their colliders and their objects. */
export class MapParts {
  readonly changes: PartIndex<TileChanges>;
  readonly colliders: PartIndex<MapCollider>;
  readonly objects: PartIndex<FromMap>;
  /** Hears of each chunk whose changes have come, changed or gone. */
  onChanges: ((changes: TileChanges) => void) | undefined;
  readonly #world: World;
  readonly #indexes: readonly Pick<PartIndex<{ map: Entity }>, 'sync' | 'maps' | 'allOf'>[];

  constructor(world: World) {
    this.#world = world;
    this.changes = new PartIndex<TileChanges>(world, TileChanges, chunkKey, (part) => this.onChanges?.(part));
    this.colliders = new PartIndex<MapCollider>(world, MapCollider, chunkKey);
    this.objects = new PartIndex<FromMap>(world, FromMap, ({ object }) => object);
    this.#indexes = [this.changes, this.colliders, this.objects];
  }

  /** Spawns a part that belongs to the map alone, and not to the scene whose system happens to be running. */
  spawn(map: Entity, inits: readonly ComponentInit[]): Entity {
    const world = this.#world;
    return spawnWith(world, world.has(map, Local) ? [Local()] : [], () => world.spawn(...inits));
  }

  /** Despawns the parts of the maps that are gone. A frame must leave the simulation alone, so it takes only `Local` ones. */
  despawnOrphans(isLocalOnly = false): void {
    const world = this.#world;
    for (const index of this.#indexes) {
      index.sync();
      let orphans: Entity[] | undefined;
      for (const map of index.maps) {
        if (!world.has(map, Tilemap)) orphans = index.allOf(map).concat(orphans ?? []);
      }
      if (!orphans) continue;
      for (const entity of orphans.sort((a, b) => slotOf(a) - slotOf(b))) {
        if (!isLocalOnly || world.has(entity, Local)) world.despawn(entity);
      }
    }
  }

  /** Despawns a map and its parts. */
  despawn(map: Entity): void {
    for (const index of this.#indexes) {
      index.sync();
      for (const entity of index.allOf(map)) this.#world.despawn(entity);
    }
    this.#world.despawn(map);
  }
}
