// The Rapier engine, on its deterministic WebAssembly build.
import type { Engine } from '../index.ts';
import { loadRapier } from './load.ts';
import { type RapierNative, RapierWorld } from './world.ts';

export type { RapierNative } from './world.ts';

/**
 * Rapier 2D in WebAssembly. Install `@dimforge/rapier2d-deterministic-compat` to use it. That package is fetched when
 * a game first uses the engine.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { physics } from 'bolide/physics';
 * import { rapier } from 'bolide/physics/rapier';
 *
 * const game = await createRuntime({ plugins: [physics({ engine: rapier() })] });
 * console.log(game.physics.engine.name);
 * ```
 */
export function rapier(): Engine<RapierNative> {
  return {
    name: 'rapier',
    exact: true,
    createWorld: async (definition) => new RapierWorld(await loadRapier(), definition),
  };
}
