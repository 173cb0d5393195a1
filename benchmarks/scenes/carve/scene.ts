import type { Scene } from '../../harness/subject.ts';

export default {
  description: 'craters in one terrain: the last carve, and the step that rebuilds its body',
  counts: [50, 500],
  optIn: true,
  // The subject counts on these: the timed frames are the ten carves on each side of the count.
  warmUp: 10,
  frames: 21,
  targets: [{ count: 500, from: 50, measure: 'main', atMost: 2 }],
} satisfies Scene;
