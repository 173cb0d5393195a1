import type { Scene } from '../../harness/subject.ts';

const count = 5000;

export default {
  description: 'drifting, colliding polygons: a step and its read-back, not drawn',
  counts: [count],
  // By then the wasm engines are fully compiled. All subjects run equally long, as their checks are held to each other.
  warmUp: 120,
  frames: 40,
  // Engines differ on glancing blows, and that adds up. With no collisions the count would be several times as high.
  tolerance: 0.3,
  plans: { matter: { runs: 1 }, rapier: { runs: 1 }, 'bolide-velocities': { optIn: true } },
  targets: [
    { count, peer: 'bare-box2d', measure: 'main', atMost: 1.15 },
    { count, subject: 'bolide-planck', peer: 'bare-planck', measure: 'main', atMost: 1.15 },
    { count, subject: 'bolide-rapier', peer: 'rapier-deterministic', measure: 'main', atMost: 1 },
    { count, peer: ['matter', 'planck', 'rapier'], measure: 'main', atMost: 1 },
    { count, peer: 'planck', measure: 'main', atMost: 1 / 3.5 },
    { count, subject: 'bolide-velocities', peer: 'bare-box2d', measure: 'main', atMost: 1.5 },
  ],
} satisfies Scene;
