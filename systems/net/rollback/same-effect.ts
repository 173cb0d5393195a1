// A corrected past has nearly the same events as the guessed one, but seldom exactly: things are a little to one
// side, and an entity that was spawned meanwhile may have another handle.

import { isRecord } from '../../../src/for-plugins.ts';

/** Two effects whose `x` or `y` differ by more pixels than this happened in different places. */
const NEAR = 100;
/** A local event may hold anything, even a loop. */
const MAX_DEPTH = 8;

type SameNumber = (played: number, offered: number, key: string) => boolean;

function matches(played: unknown, offered: unknown, sameNumber: SameNumber, key = '', depth = 0): boolean {
  if (Object.is(played, offered) || depth > MAX_DEPTH) return true;
  if (typeof played === 'number' && typeof offered === 'number') return sameNumber(played, offered, key);
  const areLists = Array.isArray(played) && Array.isArray(offered);
  if (!areLists && !(isRecord(played) && isRecord(offered))) return false;
  const keys = Object.keys(played);
  return (
    keys.length === Object.keys(offered).length &&
    keys.every((each) =>
      matches(Reflect.get(played, each), Reflect.get(offered, each), sameNumber, each, depth + 1),
    )
  );
}

const never = (): boolean => false;

export const isIdentical = (played: unknown, offered: unknown): boolean => matches(played, offered, never);

/**
 * Whether two effects of one kind can be the same happening. Fractions may differ. Whole numbers say who or what,
 * so they must be equal, unless they are the handles of entities that `isNew` finds.
 */
export const isSimilar = (played: unknown, offered: unknown, isNew: (handle: number) => boolean): boolean =>
  matches(played, offered, (a, b, key) => {
    if (key === 'x' || key === 'y') return Math.abs(a - b) <= NEAR;
    // A measure, such as an angle, is often 0 in one past and a fraction in the other.
    return !(Number.isInteger(a) && Number.isInteger(b)) || (key !== 'player' && isNew(a) && isNew(b));
  });
