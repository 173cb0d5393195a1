import { describe } from '../world/plain-data.ts';

/** Returns a setting if it is a number within its limits, and throws if not. */
export function checkRange(name: string, value: number, least: number, most: number): number {
  if (typeof value === 'number' && value >= least && value <= most) return value;
  throw new RangeError(`${name} is ${describe(value)}; it must be a number from ${least} to ${most}.`);
}
