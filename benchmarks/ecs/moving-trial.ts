import { createDrifters } from '../drifting/drifters.ts';
import type { Setting, Trial } from '../harness/subject.ts';
import { settle } from './settle.ts';

/** Seconds in a step. */
export const DT = 1 / 60;

/** The most that one addition in single precision can be wrong by, as a fraction of the sum. */
const ROUNDING = 2 ** -23;

/**
 * A trial of `frame`, which moves each drifter `passes` times. Its check counts the drifters that `place`, given
 * their index, finds where they should be.
 */
export function movingTrial(
  setting: Setting,
  frame: () => void,
  place: (index: number) => { x: number; y: number },
  passes = 1,
): Trial {
  let steps = 0;
  const counted = (): void => {
    frame();
    steps += passes;
  };
  const isInPlace = (start: number, speed: number, now: number): boolean => {
    const way = speed * steps * DT;
    return Math.abs(start + way - now) <= (steps + 1) * ROUNDING * (Math.abs(start) + Math.abs(way));
  };
  settle(counted);
  return {
    frame: counted,
    check() {
      const inPlace = createDrifters(setting).filter(({ x, y, velocity }, index) => {
        const now = place(index);
        return isInPlace(x, velocity.x, now.x) && isInPlace(y, velocity.y, now.y);
      });
      return { label: 'entities in place', value: inPlace.length, expected: setting.count };
    },
  };
}
