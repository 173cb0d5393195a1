import { magnitude, type Vector, type World } from 'bolide';
import { Position, WrapArea } from 'bolide/components';
import { wrappedOffset } from 'bolide/wrap';
import { Rock, Ship } from './state.ts';

const TRIES = 24;
/** How much further a newcomer keeps from a ship than from a rock, in pixels. */
const SHIP_MARGIN = 170;

/** The roomiest of some proposed places, so that nothing appears on top of a ship. */
export function findClearing(world: World, propose: () => Vector): Vector {
  const area = world.resource(WrapArea);
  const neighbours = [...world.query({ any: [Rock, Ship] })];
  const roomAt = (place: Vector): number =>
    Math.min(
      ...neighbours.map((other) => {
        const gap = magnitude(wrappedOffset(area, place, world.get(other, Position)));
        return world.has(other, Ship) ? gap - SHIP_MARGIN : gap;
      }),
    );
  return Array.from({ length: TRIES }, propose).reduce((best, place) =>
    roomAt(place) > roomAt(best) ? place : best,
  );
}
