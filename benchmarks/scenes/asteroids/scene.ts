import type { Scene } from '../../harness/subject.ts';

export default {
  description: 'steps into a match of Asteroids that a bot plays, drawn and recorded',
  optIn: true,
  counts: [900],
  frames: 120,
  tolerance: 0,
  targets: [],
} satisfies Scene;
