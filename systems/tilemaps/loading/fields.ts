import { isObject } from '../../../src/for-plugins.ts';
import { MapError, quoted } from './map-error.ts';

/**
 * Reads the fields of one object in a file, and checks their types. A field that is missing or null gives the
 * `fallback`, or is an error if there is none. Numbers and flags may be written as text, as they are in XML.
 */
export class Fields {
  readonly raw: Readonly<Record<string, unknown>>;
  /** The file, and the way to this object. */
  readonly place: string;

  constructor(raw: unknown, place: string) {
    if (!isObject(raw)) throw new MapError(place, `it is ${quoted(raw)}, and must be an object with fields.`);
    this.raw = raw;
    this.place = place;
  }

  fail(reason: string): never {
    throw new MapError(this.place, reason);
  }

  has(key: string): boolean {
    return this.raw[key] !== undefined && this.raw[key] !== null;
  }

  text(key: string, fallback?: string): string {
    const value = this.raw[key] ?? fallback;
    return typeof value === 'string' ? value : this.#refuse(key, 'text');
  }

  number(key: string, fallback?: number): number {
    const value = this.raw[key] ?? fallback;
    const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
    return typeof number === 'number' && Number.isFinite(number) ? number : this.#refuse(key, 'a number');
  }

  integer(key: string, least: number, most: number, fallback?: number): number {
    const number = this.number(key, fallback);
    const fits = Number.isInteger(number) && number >= least && number <= most;
    return fits ? number : this.#refuse(key, `a whole number from ${least} to ${most}`);
  }

  flag(key: string, fallback?: boolean): boolean {
    const value = this.raw[key] ?? fallback;
    const word = typeof value === 'object' ? '' : String(value).toLowerCase();
    if (word === 'true' || word === '1') return true;
    return word === 'false' || word === '0' ? false : this.#refuse(key, 'true or false');
  }

  /** Empty text counts as missing. */
  choice<const Choice extends string>(key: string, choices: readonly Choice[], fallback?: Choice): Choice {
    const value = this.raw[key] || fallback;
    if (choices.includes(value as Choice)) return value as Choice;
    if (!this.has(key)) this.#refuse(key, '');
    return this.fail(`its ${key} is ${quoted(value)}, and Bolide reads only these: ${choices.join(', ')}.`);
  }

  /** A missing list is empty. */
  list(key: string): readonly unknown[] {
    const value = this.raw[key] ?? [];
    return Array.isArray(value) ? value : this.#refuse(key, 'a list');
  }

  /** The objects of a list. A message calls each a `kind`, with the first of `labels` that it has, or its position. */
  children(key: string, kind: string, ...labels: string[]): Fields[] {
    return this.list(key).map((item, index) => {
      const label = isObject(item)
        ? labels.map((each) => item[each]).find((value) => value || value === 0)
        : undefined;
      const shown = /^\d{1,16}$/.test(typeof label === 'string' ? label : '') ? label : quoted(label);
      return new Fields(
        item,
        `${this.place}, ${kind} ${label === undefined ? `number ${index + 1}` : shown}`,
      );
    });
  }

  /** An object in a field. A missing one is empty. */
  child(key: string): Fields {
    return new Fields(this.raw[key] ?? {}, `${this.place}, ${key}`);
  }

  #refuse(key: string, wanted: string): never {
    return this.fail(
      this.has(key) ? `its ${key} is ${quoted(this.raw[key])}, and must be ${wanted}.` : `it has no ${key}.`,
    );
  }
}
