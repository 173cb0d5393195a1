import type { Look } from '../../drifting/drifters.ts';
import type { Scene } from '../../harness/subject.ts';

/** Frames 8 pixels square. */
export const look: Look = { radius: 4 };

export default {
  description: 'moving, rotating, tinted sprites from one atlas, 8 pixels across',
  counts: [10_000, 100_000],
  targets: [
    { count: 100_000, peer: 'pixi-sprites', measure: 'main', atMost: 0.1 },
    { count: 100_000, peer: 'pixi-particles', measure: 'done', atMost: 1.25 },
  ],
} satisfies Scene;
