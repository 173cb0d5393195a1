import type { Runtime } from '../../../src/index.ts';

/**
 * Seconds, for rates and deadlines. They are real while the game runs, so that a slow or paused server blames no
 * client. A game that is stepped by hand counts its steps instead.
 */
export function hostClock(game: Runtime): () => number {
  let seconds = 0;
  let wall = performance.now();
  let tick = game.tick;
  return () => {
    const now = performance.now();
    seconds += game.isRunning ? (now - wall) / 1000 : Math.max(0, game.tick - tick) / game.ticker.stepRate;
    wall = now;
    tick = game.tick;
    return seconds;
  };
}
