import type { Scene } from '../../harness/subject.ts';

export default {
  description: 'bodies on Planck: a step, a checkpoint and a rollback, beside the step alone',
  counts: [100],
  optIn: true,
  warmUp: 70,
  frames: 60,
  targets: [],
} satisfies Scene;
