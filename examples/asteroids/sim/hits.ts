import type { Entity, System, World } from 'bolide';
import { ContactBegun } from 'bolide/physics';
import { chipRock } from './rocks.ts';
import { Match, Rock, Ship, Shot } from './state.ts';

const RESPAWN_SECONDS = 1.5;

// `has` is false for a dead entity, so a shot that touches two rocks in one step counts once.
function strike(world: World, striker: Entity, rock: Entity): void {
  if (!world.has(rock, Rock)) return;
  const match = world.resource(Match);
  if (world.has(striker, Shot)) {
    world.despawn(striker);
    match.score += chipRock(world, rock);
  } else if (world.has(striker, Ship) && world.get(striker, Ship).shield === 0) {
    world.despawn(striker);
    match.lives--;
    match.respawn = RESPAWN_SECONDS;
  }
}

/** Shots chip rocks, and rocks wreck the ship. */
export const resolveHits: System = {
  name: 'resolve hits',
  step({ world }) {
    for (const { a, b } of world.events(ContactBegun)) {
      strike(world, a, b);
      strike(world, b, a);
    }
  },
};
