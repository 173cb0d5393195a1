import type { Look } from '../../drifting/drifters.ts';
import { BRIEF, BRIEFEST, COUNT, targetsOf } from '../../drifting/peers.ts';
import type { Scene } from '../../harness/subject.ts';

/** Frames 8 pixels square. */
export const look: Look = { radius: 4 };

export default {
  description: 'moving, rotating, tinted sprites from one atlas, 8 pixels across',
  counts: [COUNT],
  moreCounts: [10_000],
  rehearsal: 120,
  at: { [COUNT]: { runs: 1, warmUp: 3, frames: 11 } },
  plans: {
    'bolide-polygons': { optIn: true },
    'pixi-sprites': BRIEF,
    'phaser-images': BRIEF,
    'excalibur-actors': { ...BRIEFEST, at: { [COUNT]: { warmUp: 1, frames: 2 } } },
    littlejs: BRIEFEST,
    'excalibur-context': { ...BRIEFEST, optIn: true },
    'phaser-gpu-layer': { ...BRIEFEST, optIn: true },
    'phaser-gpu-tweens': { ...BRIEFEST, optIn: true },
  },
  // Most peers draw a polygon fastest as one of these sprites, so Bolide's polygons meet them here.
  targets: [...targetsOf('bolide'), ...targetsOf('bolide-polygons')],
} satisfies Scene;
