import type { Look } from '../../drifting/drifters.ts';
import type { Scene } from '../../harness/subject.ts';

/** Small enough that the cost of each entity shows, and not that of its pixels. */
export const look: Look = { radius: 4 };

export default {
  description: 'moving, rotating, filled polygons, 8 pixels across',
  counts: [10_000, 100_000],
  targets: [
    { count: 100_000, peer: 'pixi-graphics', measure: 'main', atMost: 0.1 },
    { count: 100_000, peer: 'pixi-particles', measure: 'main', atMost: 0.8 },
    { count: 100_000, peer: 'pixi-particles', measure: 'done', atMost: 1.25 },
  ],
} satisfies Scene;
