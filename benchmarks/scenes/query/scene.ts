import type { Scene } from '../../harness/subject.ts';

export default {
  description: 'entities moved through the ranges of a query',
  optIn: true,
  counts: [100_000],
  moreCounts: [1_000_000],
  frames: 40,
  tolerance: 0,
  targets: [{ count: 100_000, peer: 'typed-arrays', measure: 'main', atMost: 1.5 }],
} satisfies Scene;
