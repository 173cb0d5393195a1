import type { Scene, Target } from '../../harness/subject.ts';

/** Ten times the entities may take twelve times the time and memory. */
export const growth: Target[] = [
  { count: 1_000_000, from: 100_000, measure: 'main', atMost: 12 },
  { count: 1_000_000, from: 100_000, measure: 'memory', atMost: 12 },
];

export default {
  description: 'polygons of five components that move and turn, headless',
  counts: [100_000, 1_000_000],
  runs: 1,
  frames: 100,
  targets: growth,
} satisfies Scene;
