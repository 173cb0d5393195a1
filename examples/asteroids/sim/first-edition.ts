// The one rule that older saves and replays still play by. Any change here would make those replays diverge.

import { atan2, type Entity, polar, TAU, type Vector, type World } from 'bolide';
import { Position, Velocity } from 'bolide/components';
import { add } from 'bolide/geometry';
import { explode } from './explode.ts';
import { JAGGED, spawnRock } from './rocks.ts';
import { Rock } from './state.ts';

/** How fast the halves part, in pixels a second. */
const KICK = 55;

/** Replaces a jagged rock with two new ones of the next size down. Returns what that is worth. */
export function halve(world: World, rock: Entity, normal: Vector): number {
  const { size } = world.get(rock, Rock);
  const centre = world.get(rock, Position);
  const drift = world.get(rock, Velocity);
  explode(world, rock, { kind: 'jagged' });
  // The halves part across the line of fire, so that neither flies at the one who shot.
  const across = polar(atan2(normal.y, normal.x) + TAU / 4 + world.random.between(-0.4, 0.4));
  for (const side of size > 1 ? [-1, 1] : []) {
    const at = add(centre, across, side * JAGGED[size - 2].radius * 1.1);
    const velocity = add(drift, across, side * KICK * world.random.between(0.7, 1.4));
    spawnRock(world, { kind: 'jagged', size: size - 1 }, at, velocity);
  }
  return JAGGED[size - 1].points;
}
