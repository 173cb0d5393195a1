import type { Scene } from '../../harness/subject.ts';

const COUNTS = [200, 2000];

export default {
  description: 'moving, rotating, tinted sprites, for the fixed cost of a frame',
  counts: COUNTS,
  warmUp: 120,
  frames: 60,
  targets: COUNTS.map((count) => ({ count, peer: 'pixi-particles', measure: 'main', atMost: 1.25 })),
} satisfies Scene;
