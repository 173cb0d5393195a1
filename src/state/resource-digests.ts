import { copyPlain, equalsPlain } from '../world/plain-data.ts';
import type { Resource } from '../world/resource.ts';
import { digestOf } from './digest.ts';

/** One key of a resource, as it was when it was last hashed. */
interface Entry {
  readonly copy: unknown;
  readonly digest: string;
  /** The digest of the key's starting value. */
  readonly initial: string;
}

// Resources are ordinary objects, so only a comparison can find a change. That is far faster than a digest.
const entriesByValue = new WeakMap<object, Map<string, Entry>>();

const own = (object: object, key: string): unknown =>
  Object.hasOwn(object, key) ? Reflect.get(object, key) : undefined;

/** For each key that differs from its starting value: the resource's name, the key, and a digest of the value. */
export function resourceDigests({ name, initial }: Resource<object>, live: object): string[] {
  const before = entriesByValue.get(live);
  const entries = new Map<string, Entry>();
  const digests: string[] = [];
  for (const key of Object.keys({ ...initial, ...live })) {
    const value = own(live, key);
    let entry = before?.get(key);
    if (!entry || !equalsPlain(value, entry.copy)) {
      const copy = value === undefined ? value : copyPlain(value, `Resource ${name}`, false, 1);
      entry = { copy, digest: digestOf(copy), initial: entry?.initial ?? digestOf(own(initial, key)) };
    }
    entries.set(key, entry);
    if (entry.digest !== entry.initial) digests.push(`${name}.${key}=${entry.digest}`);
  }
  entriesByValue.set(live, entries);
  return digests;
}
