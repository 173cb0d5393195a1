import { equalsPlain } from '../../../src/for-plugins.ts';
import { parsePlain, stringifyPlain } from '../../../src/plugin-kit/index.ts';

/** Remembers what clients know of one resource, property by property. */
export class ResourceTracker {
  readonly #read: () => object;
  readonly #known = new Map<string, unknown>();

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
      if (equalsPlain(value, this.#known.get(key))) continue;
      const copy = typeof value === 'object' ? parsePlain(stringifyPlain(value)) : value;
      // A value that is not plain, such as a Date, differs from its copy even when it has not changed.
      if (equalsPlain(copy, this.#known.get(key))) continue;
      this.#known.set(key, copy);
      changed.push([key, copy]);
    }
    for (const key of gone) this.#known.delete(key);
    return changed.length + gone.size > 0 ? [Object.fromEntries(changed), [...gone]] : undefined;
  }

  /** All that clients know. */
  full(): object {
    return Object.fromEntries(this.#known);
  }
}
