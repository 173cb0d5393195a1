import { magnitude, type Vector, type World } from 'bolide';
import { Position, WrapArea } from 'bolide/components';
import { wrappedOffset } from 'bolide/wrap';
import { Rock, Ship } from './state.ts';

const TRIES = 40;
/** How far a newcomer would like to be from the centre of each, in pixels. */
const BERTH = { ship: 260, rock: 115 };

/** How much further a place is from its neighbours than it has to be: negative if one is too near. */
function roomAt(world: World, place: Vector): number {
  let room = Infinity;
  for (const { entity, position } of world.select({ position: Position }, { any: [Rock, Ship] })) {
    const gap = magnitude(wrappedOffset(world.resource(WrapArea), place, position));
    room = Math.min(room, gap - (world.has(entity, Ship) ? BERTH.ship : BERTH.rock));
  }
  return room;
}

/** The first proposed place that has room or, on a crowded field, the roomiest. */
export function findClearing(world: World, propose: () => Vector): Vector {
  let best = propose();
  for (let tries = 1; tries < TRIES && roomAt(world, best) < 0; tries++) {
    const place = propose();
    if (roomAt(world, place) > roomAt(world, best)) best = place;
  }
  return best;
}
