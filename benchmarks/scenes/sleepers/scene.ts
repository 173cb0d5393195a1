import type { Scene } from '../../harness/subject.ts';

const count = 5000;

export default {
  description: 'polygons, of which 95% are asleep: a step and its read-back, not drawn',
  counts: [count],
  // Most of a quiet step is code that runs once in it, which a browser optimises after some hundreds of steps.
  rehearsal: 1000,
  warmUp: 60,
  frames: 60,
  tolerance: 0.4,
  targets: [
    { count, peer: 'bare-box2d', measure: 'main', atMost: 1.5 },
    { count, subject: 'bolide-planck', peer: 'bare-planck', measure: 'main', atMost: 1.5 },
  ],
} satisfies Scene;
