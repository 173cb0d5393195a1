import type { Scene } from '../../harness/subject.ts';

export default {
  description: 'polygons in steady play, for the garbage of a frame',
  counts: [100_000],
  runs: 1,
  warmUp: 2,
  frames: 5,
  targets: [{ count: 100_000, measure: 'allocated', atMost: 2000 }],
} satisfies Scene;
