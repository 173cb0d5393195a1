// The Planck engine, in plain JavaScript.
import type { Engine } from '../engine/engine.ts';
import { type PlanckNative, PlanckWorld } from './world.ts';

export type { PlanckNative } from './world.ts';

/** The Planck engine: Box2D 2 in plain JavaScript. It needs the `planck` package and no wasm. */
export function planck(): Engine<PlanckNative> {
  return { name: 'planck', createWorld: async (definition) => new PlanckWorld(definition) };
}
