import type { Entity, System, World } from 'bolide';
import { Lifetime, Position } from 'bolide/components';
import { ContactBegun, ProjectileHit } from 'bolide/physics';
import { awayFrom, spawnRock, spawnStar } from './field.ts';
import { spawnShip } from './ship.ts';
import { FIELD, Happened, Rock, Score, Ship, Star, Wreck } from './state.ts';

const FIRST_ROCKS = 5;

/** Begins a round whenever there is neither a ship nor its wreck. */
export function rounds(world: World): System {
  const players = world.query({ any: [Ship, Wreck] });
  const leftovers = world.query({ any: [Rock, Star] });
  const middle = { x: FIELD.width / 2, y: FIELD.height / 2 };
  return {
    name: 'rounds',
    step() {
      if (players.size > 0) return;
      for (const entity of leftovers) world.despawn(entity);
      world.resource(Score).stars = 0;
      spawnShip(world);
      spawnStar(world, { x: middle.x, y: middle.y - 110 });
      for (let i = 0; i < FIRST_ROCKS; i++) spawnRock(world, awayFrom(world, middle));
    },
  };
}

/** Acts on what the physics found in the last step. */
export function collisions(world: World): System {
  function touch(ship: Entity, other: Entity): void {
    const at = world.get(ship, Position);
    if (world.has(other, Star)) {
      const score = world.resource(Score);
      score.best = Math.max(score.best, ++score.stars);
      world.emit(Happened, { what: 'catch', at: world.get(other, Position) });
      world.despawn(other);
      spawnStar(world, awayFrom(world, at));
      spawnRock(world, awayFrom(world, at));
    } else if (world.has(other, Rock)) {
      world.emit(Happened, { what: 'crash', at });
      world.despawn(ship);
      world.spawn(Wreck(), Lifetime({ seconds: 1.5 }));
    }
  }

  return {
    name: 'collisions',
    step() {
      for (const { projectile, target } of world.events(ProjectileHit)) {
        world.despawn(projectile);
        if (!world.has(target, Rock)) continue;
        world.emit(Happened, { what: 'hit', at: world.get(target, Position) });
        world.despawn(target);
      }
      for (const { a, b } of world.events(ContactBegun)) {
        if (world.has(a, Ship)) touch(a, b);
        else if (world.has(b, Ship)) touch(b, a);
      }
    },
  };
}
