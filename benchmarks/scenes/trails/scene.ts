import type { Scene } from '../../harness/subject.ts';

/** Each trail has a point for each frame. */
export const TRAIL = { seconds: 0.5, width: 4 };

export default {
  description: 'fading trails of 30 points, behind moving points',
  counts: [500],
  optIn: true,
  rehearsal: 60,
  warmUp: 30,
  targets: [{ count: 500, peer: 'pixi-ropes', measure: 'main', atMost: 1 }],
} satisfies Scene;
