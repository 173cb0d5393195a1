import type { Scene } from '../../harness/subject.ts';

export default {
  description: 'entities moved through a query',
  counts: [100_000],
  moreCounts: [1_000_000],
  runs: 2,
  frames: 40,
  at: { 1000000: { runs: 1 } },
  tolerance: 0,
  plans: {
    bitecs: { runs: 1 },
    koota: { runs: 1 },
    'bolide-slots': { runs: 1 },
    'bolide-for-of': { runs: 1, optIn: true },
  },
  targets: [{ count: 100_000, peer: 'typed-arrays', measure: 'main', atMost: 1.5 }],
} satisfies Scene;
