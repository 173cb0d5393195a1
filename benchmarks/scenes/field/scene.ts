import type { Scene } from '../../harness/subject.ts';

export default {
  description: 'rocks that drift and collide, simulated and drawn, all in view',
  counts: [5000],
  runs: 2,
  warmUp: 20,
  frames: 25,
  plans: { 'bolide-planck': { optIn: true } },
  targets: [
    { count: 5000, peer: 'pixi-planck', measure: 'main', atMost: 0.25 },
    { count: 5000, peer: 'phaser-matter', measure: 'main', atMost: 0.5 },
  ],
} satisfies Scene;
