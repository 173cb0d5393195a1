import type { Scene } from '../../harness/subject.ts';

export default {
  description: 'bodies on Box2D: a step, a checkpoint and a rollback, beside the step alone',
  counts: [1000],
  optIn: true,
  warmUp: 70,
  frames: 60,
  // The step itself, and five more for the checkpoint and the rollback.
  targets: [{ count: 1000, peer: 'bolide-step-alone', measure: 'main', atMost: 6 }],
} satisfies Scene;
