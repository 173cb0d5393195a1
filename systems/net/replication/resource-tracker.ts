import { parsePlain, stringifyPlain } from '../../../src/plugin-kit/index.ts';

/** Remembers what clients know of one resource, property by property. */
export class ResourceTracker {
  readonly #read: () => object;
  readonly #known = new Map<string, string>();

  constructor(read: () => object) {
    this.#read = read;
  }

  /** Copies of the properties that changed and the names of those that went, or undefined if there are none. */
  delta(): [changed: object, removed: string[]] | undefined {
    const changed: [string, unknown][] = [];
    const gone = new Set(this.#known.keys());
    for (const [key, value] of Object.entries(this.#read())) {
      if (value === undefined) continue;
      gone.delete(key);
      const text = stringifyPlain(value);
      if (text === this.#known.get(key)) continue;
      this.#known.set(key, text);
      changed.push([key, typeof value === 'object' ? parsePlain(text) : value]);
    }
    for (const key of gone) this.#known.delete(key);
    return changed.length + gone.size > 0 ? [Object.fromEntries(changed), [...gone]] : undefined;
  }

  /** All that clients know. */
  full(): object {
    return Object.fromEntries(Array.from(this.#known, ([key, text]) => [key, parsePlain(text)]));
  }
}
