import { createDrifters } from '../../drifting/drifters.ts';
import type { Setting, Trial } from '../../harness/subject.ts';

/** Seconds in a step. */
export const DT = 1 / 60;

/** How far single precision may stray in a step, in pixels. */
const ROUNDING = 1e-4;

/** A step is so short that V8 is still optimising it after the usual warm-up, for Bolide and its peers alike. */
const SETTLING_ENTITY_STEPS = 60_000_000;
const MOST_SETTLING_STEPS = 600;

/** A trial of `step`. Its check counts the drifters that `place`, given their index, finds where they should be. */
export function movingTrial(
  setting: Setting,
  step: () => void,
  place: (index: number) => { x: number; y: number },
): Trial {
  let steps = 0;
  for (; steps < MOST_SETTLING_STEPS && steps * setting.count < SETTLING_ENTITY_STEPS; steps++) step();
  return {
    frame() {
      step();
      steps++;
    },
    check() {
      const inPlace = createDrifters(setting).filter(({ x, y, velocity }, index) => {
        const now = place(index);
        const miss = Math.hypot(x + velocity.x * steps * DT - now.x, y + velocity.y * steps * DT - now.y);
        return miss <= (steps + 1) * ROUNDING;
      });
      return { label: 'entities in place', value: inPlace.length, expected: setting.count };
    },
  };
}
