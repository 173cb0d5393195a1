import type { Scene } from '../../harness/subject.ts';

const count = 5000;

export default {
  description: 'drifting, colliding polygons: a step and its read-back, not drawn',
  counts: [count],
  // By then rocks collide at a steady rate. All subjects run equally long, as their checks are held to each other.
  warmUp: 50,
  frames: 30,
  plans: { 'bolide-velocities': { optIn: true } },
  targets: [
    { count, peer: 'bare-box2d', measure: 'main', atMost: 1.25 },
    { count, subject: 'bolide-planck', peer: 'bare-planck', measure: 'main', atMost: 1.25 },
    { count, peer: ['matter', 'planck', 'rapier'], measure: 'main', atMost: 1 },
    { count, peer: 'planck', measure: 'main', atMost: 1 / 3.5 },
    { count, subject: 'bolide-velocities', peer: 'bare-box2d', measure: 'main', atMost: 1.5 },
  ],
} satisfies Scene;
