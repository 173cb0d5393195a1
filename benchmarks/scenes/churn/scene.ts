import type { Scene } from '../../harness/subject.ts';

export default {
  description: 'entities of five components, of which 1,000 are despawned and 1,000 spawned in each step',
  optIn: true,
  counts: [100_000],
  moreCounts: [10_000],
  runs: 2,
  warmUp: 20,
  frames: 40,
  tolerance: 0,
  plans: { koota: { runs: 1 } },
  targets: [{ count: 100_000, peer: 'bitecs', measure: 'main', atMost: 1.25 }],
} satisfies Scene;
