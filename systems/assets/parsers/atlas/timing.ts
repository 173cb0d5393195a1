import type { Texture } from 'pixi.js';

/** When the frames of an animation show. */
export interface Timing {
  /** The second at which each frame starts, and then the length of the whole. */
  readonly starts: readonly number[];
  /** Whether it ends after its last frame, instead of looping. */
  readonly ends: boolean;
}

/** By the list of frames that `assets.animation` returns. An animation that is not here has frames of one length. */
export const timings: WeakMap<readonly Texture[], Timing> = new WeakMap();
