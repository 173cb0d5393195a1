import { isRecord } from '../world/plain-data.ts';

/** A place at which two pieces of plain data differ. */
export interface ValueDifference {
  /** As it would be written in code: `points[2].x`. Empty if the whole values differ. */
  readonly path: string;
  readonly first: unknown;
  readonly second: unknown;
}

/** Saves that this Bolide wrote nest less deeply. Below this, values are reported whole. */
const MAX_DEPTH = 70;

const own = (record: object, key: string): unknown =>
  Object.hasOwn(record, key) ? Reflect.get(record, key) : undefined;

function pathTo(path: string, key: string): string {
  if (!/^[A-Za-z_$][\w$]*$/.test(key)) return `${path}[${JSON.stringify(key)}]`;
  return path ? `${path}.${key}` : key;
}

/** The keys of both records, sorted: the order in which a game first used its components means nothing. */
export const keysOfBoth = (first: object, second: object): string[] =>
  [...new Set([...Object.keys(first), ...Object.keys(second)])].sort();

/** Whether two simple values count as equal. With no tolerance, 0 and -0 differ, as they do in the hash. */
export const areAlike = (first: unknown, second: unknown, tolerance: number): boolean =>
  Object.is(first, second) ||
  (tolerance > 0 &&
    typeof first === 'number' &&
    typeof second === 'number' &&
    Math.abs(first - second) <= tolerance);

/** The innermost places at which two pieces of plain data differ. */
export function* valueDifferences(
  first: unknown,
  second: unknown,
  tolerance: number,
  path = '',
  depth = 0,
): Generator<ValueDifference> {
  if (areAlike(first, second, tolerance)) return;
  if (depth < MAX_DEPTH && Array.isArray(first) && Array.isArray(second)) {
    for (let at = 0; at < Math.max(first.length, second.length); at++) {
      if (Object.is(first[at], second[at])) continue;
      yield* valueDifferences(first[at], second[at], tolerance, `${path}[${at}]`, depth + 1);
    }
  } else if (depth < MAX_DEPTH && isRecord(first) && isRecord(second)) {
    for (const key of keysOfBoth(first, second)) {
      yield* valueDifferences(own(first, key), own(second, key), tolerance, pathTo(path, key), depth + 1);
    }
  } else yield { path, first, second };
}
