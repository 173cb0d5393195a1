// How jagged rocks break: each piece is a real part of the rock, and flies on as a rock of its own.

import type { Entity, Vector, World } from 'bolide';
import { Outline, Position } from 'bolide/components';
import { shatter, slice } from 'bolide/fracture';
import { outlineArea } from 'bolide/geometry';
import { Cracked } from './events.ts';
import { explode } from './explode.ts';
import { maybeDropPickup } from './pickups.ts';
import { JAGGED } from './rocks.ts';
import { Rock } from './state.ts';

/** The least area of each size, in square pixels. A smaller piece would be too hard to see and hit, so it explodes. */
const AREAS = [330, 1600, 4500];
/** How fast pieces part, in pixels a second. */
const KICK = 55;

export const isJagged = (world: World, entity: Entity): boolean =>
  world.has(entity, Rock) && world.get(entity, Rock).kind === 'jagged';

/** Gives each piece of a rock the size that its area has, up to `largest`. Returns what the break is worth. */
function sortPieces(world: World, whole: Rock, pieces: Entity[], at: Vector, largest: number): number {
  world.emit(Cracked, { pieces, at, radius: whole.radius });
  for (const piece of pieces) {
    const area = outlineArea(world.get(piece, Outline).points);
    const size = Math.min(largest, AREAS.filter((least) => area >= least).length);
    if (size === 0) explode(world, piece, { kind: 'jagged' });
    else world.set(piece, Rock({ size, radius: Math.sqrt(area / Math.PI) }));
  }
  return JAGGED[whole.size - 1].points;
}

/** Shatters a rock from the point where it is hit, or destroys a small one. Returns what that is worth. */
export function crack(world: World, rock: Entity, at: Vector): number {
  const whole = world.get(rock, Rock);
  if (whole.size === 1) {
    explode(world, rock, { kind: 'jagged' });
    return JAGGED[0].points;
  }
  if (whole.size === 3) maybeDropPickup(world, world.get(rock, Position));
  const pieces = shatter(world, rock, { at, pieces: whole.size + 1, speed: KICK });
  return sortPieces(world, whole, pieces, at, whole.size - 1);
}

/** Slices a rock along a beam that enters it at `at`. Returns what that is worth: nothing, if it only grazes. */
export function cleave(world: World, rock: Entity, at: Vector, from: Vector, to: Vector): number {
  const whole = world.get(rock, Rock);
  const pieces = slice(world, rock, from, to, { speed: KICK });
  return pieces.length > 1 ? sortPieces(world, whole, pieces, at, whole.size) : 0;
}
