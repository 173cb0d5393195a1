import type { Scene } from '../../harness/subject.ts';

export default {
  description: 'entities saved and loaded, as one game and as ten games of a tenth each',
  optIn: true,
  counts: [100_000],
  // Linear growth gives 1, and quadratic growth 10.
  targets: [{ count: 100_000, peer: 'bolide-in-tenths', measure: 'main', atMost: 1.5 }],
} satisfies Scene;
