// The Planck engine, in plain JavaScript.
import type { Engine } from '../engine/engine.ts';
import { loadPlanck } from './library.ts';
import { type PlanckNative, PlanckWorld } from './world.ts';

export type { PlanckNative } from './world.ts';

/** Options of {@link planck}. */
export interface PlanckOptions {
  /**
   * Gives the same bits in every JavaScript engine, by running Bolide's own copy of Planck and not the app's `planck`
   * package. Its results differ from that package's in the last bits, so it is another engine, named `planck-exact`.
   */
  readonly exact?: boolean;
}

/**
 * The Planck engine: Box2D 2 in plain JavaScript, with no wasm. Planck is fetched when a game first uses it.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { physics } from 'bolide/physics';
 * import { planck } from 'bolide/physics/planck';
 *
 * const game = await createRuntime({ plugins: [physics({ engine: planck({ exact: true }) })] });
 * ```
 */
export function planck(): Engine<PlanckNative>;
/** With `exact`, replays and online games agree between browsers. */
export function planck(options: PlanckOptions): Engine<PlanckNative>;
export function planck(options: PlanckOptions = {}): Engine<PlanckNative> {
  const isExact = options?.exact === true;
  return {
    name: isExact ? 'planck-exact' : 'planck',
    exact: isExact,
    options,
    createWorld: async (definition) => new PlanckWorld(await loadPlanck(isExact), definition),
  };
}
