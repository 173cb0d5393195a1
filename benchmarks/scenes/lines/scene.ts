import { createDrifters, type Drifter } from '../../drifting/drifters.ts';
import type { Scene, Setting } from '../../harness/subject.ts';

export const WIDTH = 2;

/** The two ends of each line. They start 20 pixels apart, and drift their own ways. */
export const createEnds = (setting: Setting): Drifter[] =>
  createDrifters(setting).flatMap((from) => [
    from,
    { ...from, x: from.x + 20, velocity: { x: from.velocity.y, y: from.velocity.x, angular: 0 } },
  ]);

export default {
  description: 'lines, each between two moving points',
  counts: [2000],
  optIn: true,
  rehearsal: 60,
  targets: [{ count: 2000, peer: 'pixi-sprites', measure: 'main', atMost: 1 }],
} satisfies Scene;
