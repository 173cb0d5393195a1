import type { Scene } from '../harness/subject.ts';

/** Bolide beside the bare engine of this name. */
export const bodiesOn = (engine: string): Scene => ({
  description: `drifting, colliding polygons on ${engine}, one step a frame, not drawn`,
  counts: [5000],
  targets: [
    { count: 5000, peer: 'bare', measure: 'main', atMost: 1.25 },
    { count: 5000, subject: 'bolide-velocities', peer: 'bare', measure: 'main', atMost: 1.5 },
  ],
});
