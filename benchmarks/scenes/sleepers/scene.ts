import type { Scene } from '../../harness/subject.ts';

const count = 5000;

export default {
  description: 'polygons, of which 95% are asleep: a step and its read-back, not drawn',
  counts: [count],
  // A step is short, so the code takes many to be compiled.
  warmUp: 240,
  frames: 60,
  tolerance: 0.4,
  targets: [
    { count, peer: 'bare-box2d', measure: 'main', atMost: 1.5 },
    { count, subject: 'bolide-planck', peer: 'bare-planck', measure: 'main', atMost: 1.5 },
  ],
} satisfies Scene;
