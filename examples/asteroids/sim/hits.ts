import type { Entity, System, Vector, World } from 'bolide';
import { ContactBegun, ProjectileHit } from 'bolide/physics';
import { Scored } from './events.ts';
import { halve } from './first-edition.ts';
import { crack, isJagged } from './jagged-rocks.ts';
import { chip } from './rocks.ts';
import { strikeSaucer } from './saucers.ts';
import { addPoints } from './score.ts';
import { strikeShip } from './ships.ts';
import { Match, Rock, Rules, Saucer, Ship, Shot } from './state.ts';

function strikeRock(world: World, rock: Entity, at: Vector, normal: Vector): number {
  if (world.get(rock, Rock).kind === 'regular') return chip(world, rock, at, normal);
  return world.resource(Rules).edition === 1 ? halve(world, rock, normal) : crack(world, rock, at);
}

/** Returns what the blow is worth. `has` is false for a dead entity, so nothing is destroyed twice. */
export function strike(world: World, target: Entity, at: Vector, normal: Vector): number {
  if (world.has(target, Rock)) return strikeRock(world, target, at, normal);
  if (world.has(target, Saucer)) return strikeSaucer(world, target);
  if (world.has(target, Ship)) strikeShip(world, target, at);
  return 0;
}

/** Scores a player's hit. */
export function reward(world: World, player: number, at: Vector, points: number): void {
  if (points === 0 || world.resource(Match).phase === 'over') return;
  addPoints(world, points);
  world.emit(Scored, { at, points, player });
}

/** A crash harms both sides, but a shielded ship only bounces off. */
function crash(world: World, ship: Entity, other: Entity, at: Vector, normal: Vector): void {
  if (!world.has(ship, Ship) || !world.isAlive(other)) return;
  const { player } = world.get(ship, Ship);
  strikeShip(world, ship, at);
  if (!world.isAlive(ship)) reward(world, player, at, strike(world, other, at, normal));
}

/** Deals out what the last step's shots and crashes did. */
export const resolveHits: System = {
  name: 'resolve hits',
  step({ world }) {
    const cracked = new Set<Entity>();
    for (const { projectile, target, point, normal } of world.events(ProjectileHit)) {
      if (!world.isAlive(projectile)) continue;
      const { hostile, player } = world.get(projectile, Shot);
      world.despawn(projectile);
      // A cracked rock lives on as its largest piece, which a second shot in the same step did not aim at.
      if (cracked.has(target)) continue;
      if (isJagged(world, target)) cracked.add(target);
      const points = strike(world, target, point, normal);
      if (!hostile) reward(world, player, point, points);
    }
    for (const { a, b, point, normal } of world.events(ContactBegun)) {
      crash(world, a, b, point, { x: -normal.x, y: -normal.y });
      crash(world, b, a, point, normal);
    }
  },
};
