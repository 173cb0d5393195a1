import type { Scene } from '../../harness/subject.ts';

export default {
  description: 'shots a second, drawn as sprites, through 200 drifting targets',
  counts: [600, 6000],
  rehearsal: 240,
  warmUp: 10,
  frames: 40,
  // The peers test where a shot is after each step, and so miss some that only graze a target.
  tolerance: 0.05,
  targets: [
    { count: 600, peer: 'phaser-arcade', measure: 'main', atMost: 0.5 },
    { count: 6000, peer: 'phaser-arcade', measure: 'main', atMost: 0.25 },
    { count: 600, peer: 'pixi-particles', measure: 'main', atMost: 1.25 },
    { count: 6000, peer: 'pixi-particles', measure: 'main', atMost: 1 },
  ],
} satisfies Scene;
