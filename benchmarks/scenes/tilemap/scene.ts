import type { Scene } from '../../harness/subject.ts';

export default {
  description: 'cells in each of three tile layers, under a moving camera',
  counts: [10_000, 1_000_000],
  rehearsal: 600,
  frames: 30,
  targets: [
    { count: 1_000_000, peer: '*', measure: 'main', atMost: 1 },
    { count: 1_000_000, from: 10_000, measure: 'main', atMost: 1.25 },
  ],
  plans: { 'phaser-gpu-layer': { counts: [1_000_000] }, 'phaser-layer': { counts: [1_000_000], runs: 1 } },
} satisfies Scene;
