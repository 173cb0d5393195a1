import type { Scene } from '../../harness/subject.ts';

export default {
  description: 'moving sprites, sorted by y in each frame',
  counts: [2000],
  warmUp: 120,
  frames: 60,
  targets: [{ count: 2000, peer: 'pixi-particles', measure: 'main', atMost: 1 }],
} satisfies Scene;
