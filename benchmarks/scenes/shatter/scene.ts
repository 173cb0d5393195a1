import type { Scene } from '../../harness/subject.ts';

const count = 1000;

export default {
  description: 'bodies stepped on Box2D, beside one 24-point rock shattered into 8 bodies',
  counts: [count],
  optIn: true,
  warmUp: 300,
  frames: 100,
  targets: [
    { count, peer: 'bolide-step-alone', measure: 'main', atMost: 0.25 },
    { count, subject: 'bolide-and-step', peer: 'bolide-step-alone', measure: 'main', atMost: 0.25 },
  ],
} satisfies Scene;
