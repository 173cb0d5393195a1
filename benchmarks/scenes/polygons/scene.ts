import type { Look } from '../../drifting/drifters.ts';
import { BRIEF, BRIEFEST, COUNT, targetsOf } from '../../drifting/peers.ts';
import type { Scene } from '../../harness/subject.ts';

/** Small enough that the cost of each entity shows, and not that of its pixels. */
export const look: Look = { radius: 4 };

export default {
  description: 'moving, rotating, filled polygons, 8 pixels across',
  counts: [COUNT],
  moreCounts: [10_000],
  rehearsal: 120,
  at: { [COUNT]: { runs: 1, warmUp: 3, frames: 11 } },
  plans: {
    'pixi-graphics': BRIEF,
    // These draw baked polygons, which is the very work that they do in the sprites scene.
    'phaser-images': { ...BRIEF, optIn: true },
    'excalibur-actors': { ...BRIEFEST, optIn: true },
    'excalibur-context': { ...BRIEFEST, optIn: true },
    littlejs: { ...BRIEFEST, optIn: true },
    'phaser-gpu-layer': { ...BRIEFEST, optIn: true },
    'phaser-gpu-tweens': { ...BRIEFEST, optIn: true },
  },
  targets: targetsOf('bolide'),
} satisfies Scene;
