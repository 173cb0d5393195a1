import { describe } from './plain-data.ts';

/**
 * Returns `value` if it is a number from `least` to `most`, and a whole one if `kind` says so. Otherwise it throws a
 * `RangeError` that begins with `name`.
 */
export function checkRange(
  name: string,
  value: unknown,
  least: number,
  most: number,
  kind: 'number' | 'whole number' = 'number',
): number {
  const isNumber = kind === 'number' ? typeof value === 'number' : Number.isInteger(value);
  if (isNumber && (value as number) >= least && (value as number) <= most) return value as number;
  const range = most === Infinity ? `of ${least} or more` : `from ${least} to ${most}`;
  throw new RangeError(`${name} is ${describe(value)}; it must be a ${kind} ${range}.`);
}

/** Throws a `RangeError` that begins with `name`, unless `value` is a finite number above 0. */
export function checkPositive(name: string, value: number): void {
  if (Number.isFinite(value) && value > 0) return;
  throw new RangeError(`${name} is ${describe(value)}; it must be a finite number above 0.`);
}

/** A message for the first key of `options` that is not among `known`, if there is one. It begins with `owner`. */
export function unknownOption(owner: string, options: object, known: readonly string[]): string | undefined {
  const key = Object.keys(options).find((each) => !known.includes(each));
  if (key === undefined) return undefined;
  return `${owner} has no option ${describe(key)}; its options are: ${known.join(', ') || 'none'}.`;
}

/** Throws a `TypeError` if `options` has a key that is not among `known`. The message begins with `owner`. */
export function rejectUnknownOptions(owner: string, options: object, known: readonly string[]): void {
  const message = unknownOption(owner, options, known);
  if (message) throw new TypeError(message);
}
