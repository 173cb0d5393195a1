import { Timer, TimerFired } from '../../components/index.ts';
import type { Entity, World } from '../../src/index.ts';

/** Starts a timer that fires once, on an entity of its own that is then despawned. To cancel it, despawn that entity. */
export const after = (world: World, seconds: number, name: string): Entity =>
  world.spawn(Timer({ name, seconds, despawn: true }));

/**
 * Starts a repeating timer on an entity of its own. To stop it, despawn that entity.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { every, fired, timers } from 'bolide/timers';
 *
 * const { world, ticker } = await createRuntime({ plugins: [timers()] });
 * every(world, 2, 'wave');
 * ticker.add({
 *   name: 'waves',
 *   step() {
 *     if (fired(world, 'wave')) console.log('Here they come');
 *   },
 * });
 * ```
 */
export function every(world: World, seconds: number, name: string): Entity {
  if (!(seconds > 0)) throw new RangeError(`Timer "${name}" repeats every ${seconds} s; it must be above 0.`);
  return world.spawn(Timer({ name, seconds, every: seconds }));
}

/** A step's list of events never changes. So a game may ask about thousands of names, and the list is read once. */
const namesByList = new WeakMap<readonly TimerFired[], ReadonlySet<string>>();

/** Whether `world.events(TimerFired)` holds a timer of this name. */
export const fired = (world: World, name: string): boolean => {
  const events = world.events(TimerFired);
  if (events.length === 0) return false;
  const names = namesByList.get(events) ?? new Set(events.map((event) => event.name));
  namesByList.set(events, names);
  return names.has(name);
};
