import type { World } from 'bolide';
import { LifeEarned } from './events.ts';
import { Match, Pilot } from './state.ts';

/** Points to the first extra life. Each later one takes this much more than the last: 30,000, 60,000... */
export const EXTRA_LIFE = 10_000;
const MOST_LIVES = 6;

function nextLifeAfter(score: number): number {
  let mark = 0;
  for (let gap = EXTRA_LIFE; mark <= score; gap += EXTRA_LIFE) mark += gap;
  return mark;
}

/** Adds to the shared score. An extra life goes to every pilot, and brings back those who were out. */
export function addPoints(world: World, points: number): void {
  const match = world.resource(Match);
  const nextLife = nextLifeAfter(match.score);
  match.score += points;
  if (match.score < nextLife) return;
  for (const { pilot } of world.select({ pilot: Pilot })) pilot.lives = Math.min(MOST_LIVES, pilot.lives + 1);
  world.emit(LifeEarned, { score: match.score });
}
