import type { Scene } from '../../harness/subject.ts';

const count = 200;

export default {
  description: 'characters that walk and jump over tiles, slopes and steps: a whole step, not drawn',
  counts: [count],
  warmUp: 120,
  frames: 60,
  targets: [{ count, peer: 'rapier', measure: 'main', atMost: 1 }],
} satisfies Scene;
