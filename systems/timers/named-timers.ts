import { Timer, TimerFired } from '../../components/index.ts';
import type { Entity, World } from '../../src/index.ts';

/** Starts a timer that fires once, on an entity of its own that then goes. To cancel it, despawn that. */
export const after = (world: World, seconds: number, name: string): Entity =>
  world.spawn(Timer({ name, seconds, despawn: true }));

/** Starts a timer that fires again and again, on an entity of its own. To stop it, despawn that. */
export function every(world: World, seconds: number, name: string): Entity {
  if (!(seconds > 0)) throw new RangeError(`Timer "${name}" repeats every ${seconds} s; it must be above 0.`);
  return world.spawn(Timer({ name, seconds, every: seconds }));
}

/** Whether `world.events(TimerFired)` holds a timer of this name. */
export const fired = (world: World, name: string): boolean =>
  world.events(TimerFired).some((event) => event.name === name);
