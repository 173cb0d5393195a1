import type { Vector } from '../../../src/index.ts';
import type { Fields } from '../loading/fields.ts';
import { quoted } from '../loading/map-error.ts';

/** The most pixels or cells along one side of anything. */
export const LONGEST = 2 ** 24;

/** The advice for a project whose parts do not agree. */
export const SAVE_AGAIN = 'Open the project in LDtk, and save it again.';

/** A list of exactly `length` numbers. */
export function numbers(owner: Fields, key: string, length: number): readonly number[] {
  const list = owner.list(key);
  if (list.length === length && list.every(Number.isFinite)) return list as number[];
  return owner.fail(`its ${key} must be a list of ${length} numbers.`);
}

export function point(owner: Fields, key: string): Vector {
  const [x, y] = numbers(owner, key, 2);
  return { x, y };
}

/** As 0xrrggbb. */
export function color(owner: Fields, key: string): number | undefined {
  if (!owner.has(key)) return undefined;
  const text = owner.text(key);
  if (/^#[\da-f]{6}$/i.test(text)) return Number.parseInt(text.slice(1), 16);
  return owner.fail(`its ${key} is ${quoted(text)}, and must be a colour such as #ff8800.`);
}

/** The definition that a field of `owner` refers to by its `uid`. */
export function definition<Found>(
  owner: Fields,
  key: string,
  kind: string,
  byUid: ReadonlyMap<number, Found>,
): Found {
  const uid = owner.number(key);
  return (
    byUid.get(uid) ?? owner.fail(`its ${key} is ${uid}, and the project has no such ${kind}. ${SAVE_AGAIN}`)
  );
}
