import { $internal, type World as BitecsWorld } from 'bitecs';
import { stateOf } from '../../src/for-plugins.ts';
import type { World } from '../../src/index.ts';
import { Mirror } from './mirror.ts';
import { readOnlyWorld } from './read-only-world.ts';

const bitecsWorlds = new WeakMap<World, BitecsWorld>();

/**
 * The world as bitecs sees it: an id is a slot, and a component is what `world.columns` returns. It is always
 * current, also after a load or rollback, and its queries list ids in ascending order. Spawn, despawn, add and
 * remove through `world`; bitecs's functions for those throw. Each call returns the same object.
 *
 * @example
 * ```ts
 * import { query } from 'bitecs';
 * import { createRuntime } from 'bolide';
 * import { bitecsOf } from 'bolide/bitecs';
 * import { Position, Velocity } from 'bolide/components';
 *
 * const { world } = await createRuntime();
 * world.spawn(Position(), Velocity({ x: 2 }));
 * const [P, V] = [world.columns(Position), world.columns(Velocity)];
 * for (const id of query(bitecsOf(world), [P, V])) P.x[id] += V.x[id];
 * ```
 */
export function bitecsOf(world: World): BitecsWorld {
  const known = bitecsWorlds.get(world);
  if (known && $internal in known) return known;
  if (typeof world?.spawn !== 'function')
    throw new TypeError('bitecsOf takes a world; write bitecsOf(game.world).');
  // bitecs's `deleteWorld` does nothing but take this property away.
  const mirror: Mirror = new Mirror(world, () => !($internal in created));
  const created = readOnlyWorld(mirror);
  stateOf(world).storage.observer = mirror;
  bitecsWorlds.set(world, created);
  return created;
}
