import { Row } from './rows/row.ts';

/** How deeply plain data may nest. It also stops a cycle. */
const MAX_DEPTH = 64;

/** A value as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return isRecord(value) ? 'an object' : `a value of class ${value.constructor?.name}`;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/**
 * Copies numbers, strings, booleans, null, arrays and plain objects, and refuses anything else, naming
 * `owner`. Properties that are undefined are left out. With `copiesRows`, a row counts as a plain object; that is
 * right only where the copy is kept in place of the value.
 */
export function copyPlain<T>(value: T, owner: string, copiesRows = false, depth = 0): T {
  const type = typeof value;
  if (value === null || type === 'number' || type === 'string' || type === 'boolean') return value;
  if (depth >= MAX_DEPTH) {
    throw new TypeError(`${owner} nests deeper than ${MAX_DEPTH} levels or holds a cycle; flatten it.`);
  }
  if (Array.isArray(value)) {
    const items: unknown[] = [];
    for (let at = 0; at < value.length; at++) items.push(copyPlain(value[at], owner, copiesRows, depth + 1));
    return items as T;
  }
  if (value instanceof Row) {
    if (copiesRows) return copyPlain({ ...value }, owner, copiesRows, depth);
    throw new TypeError(
      `${owner} holds a live row of ${value.constructor.name}, which cannot be saved; keep a copy: { ...row }.`,
    );
  }
  if (!isRecord(value) || Object.hasOwn(value, '__proto__')) {
    throw new TypeError(
      `${owner} holds ${describe(value)}, which cannot be saved; ` +
        'use numbers, strings, booleans, null, arrays and plain objects (with no __proto__ key).',
    );
  }
  const copy: Record<string, unknown> = {};
  for (const key in value)
    if (value[key] !== undefined) copy[key] = copyPlain(value[key], owner, copiesRows, depth + 1);
  return copy as T;
}

/** Whether `copyPlain(value)` would equal an earlier copy. The order of keys does not count. */
export function equalsPlain(value: unknown, copy: unknown): boolean {
  if (typeof copy !== 'object' || copy === null) return Object.is(value, copy);
  if (Array.isArray(copy)) {
    if (!Array.isArray(value) || value.length !== copy.length) return false;
    for (let at = 0; at < copy.length; at++) {
      if (!Object.is(value[at], copy[at]) && !equalsPlain(value[at], copy[at])) return false;
    }
    return true;
  }
  if (!isRecord(value)) return false;
  let unmatched = Object.keys(copy).length;
  for (const key in value) {
    if (value[key] === undefined) continue;
    if (!Object.hasOwn(copy, key) || !equalsPlain(value[key], Reflect.get(copy, key))) return false;
    unmatched--;
  }
  return unmatched === 0;
}

// JSON has no form for NaN, the infinities or -0, so they are written as "$NaN", "$Infinity", "$-Infinity"
// and "$-0". A string that really starts with "$" gets a second one.
function escapeValue(_key: string, value: unknown): unknown {
  if (typeof value === 'string') return value.startsWith('$') ? `$${value}` : value;
  if (Object.is(value, -0)) return '$-0';
  return typeof value === 'number' && !Number.isFinite(value) ? `$${value}` : value;
}

function unescapeValue(_key: string, value: unknown): unknown {
  if (typeof value !== 'string' || !value.startsWith('$')) return value;
  if (value.startsWith('$$')) return value.slice(1);
  return /^\$(NaN|-?Infinity|-0)$/.test(value) ? Number(value.slice(1)) : value;
}

/** Whether a value is plain data in which `escapeValue` would change nothing. JSON is much faster with no callback. */
function needsNoEscape(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null)
    return typeof value !== 'function' && Object.is(escapeValue('', value), value);
  if (depth >= MAX_DEPTH) return false;
  if (Array.isArray(value)) return value.every((item) => needsNoEscape(item, depth + 1));
  if (!isRecord(value)) return false;
  for (const key in value) if (!needsNoEscape(value[key], depth + 1)) return false;
  return true;
}

/** JSON that keeps every number: NaN, the infinities and -0 become strings that `parsePlain` knows. */
export const stringifyPlain = (value: unknown): string =>
  JSON.stringify(value, needsNoEscape(value) ? undefined : escapeValue);

/** Reads what `stringifyPlain` wrote. */
export const parsePlain = (text: string): unknown => JSON.parse(text, unescapeValue);

const NEGATIVE_ZERO = Symbol();

/** A value as the key of a `Map`, which would otherwise take -0 for 0. */
export const keyFor = (value: unknown): unknown => (Object.is(value, -0) ? NEGATIVE_ZERO : value);

export function freezeDeeply<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(freezeDeeply);
  return value;
}
