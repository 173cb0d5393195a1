import type { Entity, System, World } from 'bolide';
import { ContactBegun, ProjectileHit } from 'bolide/physics';
import { chipRock } from './rocks.ts';
import { Match, Rock, Ship } from './state.ts';

const RESPAWN_SECONDS = 1.5;

function crash(world: World, ship: Entity, rock: Entity): void {
  if (!world.has(ship, Ship) || !world.has(rock, Rock) || world.get(ship, Ship).shield > 0) return;
  const match = world.resource(Match);
  world.despawn(ship);
  match.lives--;
  match.respawn = RESPAWN_SECONDS;
}

/** Shots chip rocks, and rocks wreck the ship. */
export const resolveHits: System = {
  name: 'resolve hits',
  step({ world }) {
    for (const { projectile, target } of world.events(ProjectileHit)) {
      world.despawn(projectile);
      // `has` is false for a dead entity, so two shots that finish one rock in one step score once.
      if (world.has(target, Rock)) world.resource(Match).score += chipRock(world, target);
    }
    for (const { a, b } of world.events(ContactBegun)) {
      crash(world, a, b);
      crash(world, b, a);
    }
  },
};
