import { Ticker, UPDATE_PRIORITY } from 'pixi.js';
import type { FrameDriver } from '../../src/index.ts';

/**
 * Frames from a Pixi `Ticker`: one of its own, or the one given, such as `app.ticker`. A given ticker is its
 * owner's to start and stop. Its `maxFPS` applies; for speed, use `game.ticker.speed`.
 */
export function pixiDriver(shared?: Ticker): FrameDriver {
  if (shared !== undefined && typeof shared?.add !== 'function') {
    throw new TypeError('pixiDriver takes a Pixi Ticker, such as app.ticker, or nothing.');
  }
  return {
    start(onFrame) {
      const ticker = shared ?? new Ticker();
      // While listeners run, lastTime is still that of the frame before.
      const listener = (): void => onFrame(ticker.lastTime + ticker.elapsedMS);
      ticker.add(listener, undefined, UPDATE_PRIORITY.NORMAL);
      if (!shared) ticker.start();
      return () => {
        // A destroyed ticker has no listeners, and throws if asked to remove one.
        if (ticker.count > 0) ticker.remove(listener);
        if (!shared) ticker.stop();
      };
    },
  };
}
