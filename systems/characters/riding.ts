import { type Entity, NO_ENTITY } from '../../src/index.ts';
import type { Mover } from './mover.ts';

/** As a multiple of the skin: how far from its ground a carried character may end. */
const LOOSEST = 10;

/**
 * Moves a character with its ground, until something else stops it. Returns false, and moves nothing, if that leaves it
 * away from the ground: the game has then put it somewhere else.
 */
export function carry(mover: Mover, ground: Entity, dx: number, dy: number): boolean {
  const { x, y, near } = mover;
  const gap = LOOSEST * mover.skin;
  near.cover(x, y, Math.abs(dx) + Math.abs(dy) + 2 * gap);
  mover.isForced = true;
  mover.carrier = ground;
  mover.slide(dx, dy);
  mover.isForced = false;
  mover.carrier = NO_ENTITY;
  for (let index = 0; index < near.count; index++) {
    const surface = near.surfaces[index];
    if (surface.entity === ground && surface.measure(mover.x, mover.y) <= gap) return true;
  }
  mover.x = x;
  mover.y = y;
  return false;
}
