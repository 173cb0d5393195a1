import type { Engine } from '../engine.ts';
import { type Box2DBuild, bestBuild, loadBox2D } from './load.ts';
import { type Box2DNative, Box2DWorld } from './world.ts';

export type { Box2DBuild } from './load.ts';
export type { Box2DNative } from './world.ts';

/** Options of {@link box2d}. */
export interface Box2DOptions {
  /** By default `simd` in Node and on cross-origin-isolated pages, and `plain` elsewhere. */
  readonly build?: Box2DBuild;
}

/** Box2D 3 in WebAssembly. The wasm is fetched when a game first uses the engine. */
export function box2d(options: Box2DOptions = {}): Engine<Box2DNative> {
  if (options.build !== undefined && options.build !== 'simd' && options.build !== 'plain') {
    throw new RangeError(`box2d's build is "${options.build}"; use "simd" or "plain", or leave it out.`);
  }
  return {
    name: 'box2d',
    async createWorld(definition) {
      const build = options.build ?? bestBuild();
      return new Box2DWorld(await loadBox2D(build), build, definition);
    },
  };
}
