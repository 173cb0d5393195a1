import type { Look } from '../../drifting/drifters.ts';
import type { Scene } from '../../harness/subject.ts';

/** Rocks as Asteroids draws them: mostly hole. */
export const look: Look = { radius: 60, strokeWidth: 2 };

export default {
  description: 'moving, rotating, hollow polygons, 120 pixels across',
  counts: [500],
  optIn: true,
  rehearsal: 30,
  targets: [],
} satisfies Scene;
