// The Box2D 3 engine, in WebAssembly.
import { checkRange } from '../../../src/plugin-kit/index.ts';
import type { Engine } from '../engine/engine.ts';
import { type Box2DBuild, bestBuild, loadBox2D } from './load.ts';
import { startThreads, usableThreads } from './threads.ts';
import { type Box2DNative, Box2DWorld } from './world.ts';

export type { Box2DBuild } from './load.ts';
export type { Box2DNative } from './world.ts';

const MAX_THREADS = 32;

/** Options of {@link box2d}. */
export interface Box2DOptions {
  /** By default `simd`, or `plain` in a browser whose WebAssembly has no SIMD. Both give the same results. */
  readonly build?: Box2DBuild;
  /**
   * How many threads may share a step, the caller's included: 1 (the default) to 32. Results are the
   * same with any number. It is cut to the number of cores, and to 1 on the plain build or on a page
   * that is not cross-origin isolated; `game.physics.info.threads` tells.
   */
  readonly threads?: number;
}

/**
 * Box2D 3 in WebAssembly. The wasm is fetched when a game first uses the engine.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { physics } from 'bolide/physics';
 * import { box2d } from 'bolide/physics/box2d';
 *
 * const game = await createRuntime({ plugins: [physics({ engine: box2d({ threads: 4 }) })] });
 * console.log(game.physics.info.threads);
 * ```
 */
export function box2d(options: Box2DOptions = {}): Engine<Box2DNative> {
  if (options.build !== undefined && options.build !== 'simd' && options.build !== 'plain') {
    throw new RangeError(`box2d's build is "${options.build}"; use "simd" or "plain", or leave it out.`);
  }
  const { threads = 1 } = options;
  checkRange("box2d's threads", threads, 1, MAX_THREADS, 'whole number');
  return {
    name: 'box2d',
    exact: true,
    options,
    async createWorld(definition) {
      const build = options.build ?? bestBuild();
      const count = build === 'simd' ? usableThreads(threads) : 1;
      const b2 = await loadBox2D(build, count > 1);
      return new Box2DWorld(b2, build, definition, count > 1 ? await startThreads(b2, count) : undefined);
    },
  };
}
