import { type Entity, magnitude, type Vector, type World } from 'bolide';
import { Position, Velocity, WrapArea } from 'bolide/components';
import { add, angleOf, subtract } from 'bolide/geometry';
import { wrappedOffset } from 'bolide/wrap';

/** Where something is and how it moves, as seen from something else, by the short way round the field. */
export interface Sighting {
  readonly offset: Vector;
  readonly velocity: Vector;
}

/** How one entity sees another. */
export const sight = (world: World, from: Entity, to: Entity): Sighting => ({
  offset: wrappedOffset(world.resource(WrapArea), world.get(from, Position), world.get(to, Position)),
  velocity: subtract(world.get(to, Velocity), world.get(from, Velocity)),
});

/** The angle at which a shot of some speed meets a moving target, and the seconds it takes. */
export function lead({ offset, velocity }: Sighting, speed: number): { angle: number; seconds: number } {
  let meeting = offset;
  // Each round corrects for how far the target moves while the shot is on its way.
  for (let round = 0; round < 3; round++) meeting = add(offset, velocity, magnitude(meeting) / speed);
  return { angle: angleOf(meeting), seconds: magnitude(meeting) / speed };
}
