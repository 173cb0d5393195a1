import type { World } from 'bolide';
import { LifeEarned } from './events.ts';
import { Match, Pilot } from './state.ts';

/** Points from one extra life to the next. */
export const EXTRA_LIFE = 10_000;
const MOST_LIVES = 6;

/** Adds to the shared score. An extra life goes to every pilot, and brings back those who were out. */
export function addPoints(world: World, points: number): void {
  const match = world.resource(Match);
  const nextLife = (Math.floor(match.score / EXTRA_LIFE) + 1) * EXTRA_LIFE;
  match.score += points;
  if (match.score < nextLife) return;
  for (const pilot of world.query(Pilot)) {
    world.set(pilot, Pilot({ lives: Math.min(MOST_LIVES, world.get(pilot, Pilot).lives + 1) }));
  }
  world.emit(LifeEarned, { score: match.score });
}
