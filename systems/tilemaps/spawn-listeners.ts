import type { World } from '../../src/index.ts';
import type { MapFile } from './model/map.ts';
import type { SpawnMapOptions } from './tilemaps-api.ts';

/** Through this `checks` hears of each spawned map, so that a game without it carries none of its code. */
export const spawnListeners: WeakMap<World, (file: MapFile, options: SpawnMapOptions) => void> =
  new WeakMap();
