import { copyPlain, freezeDeeply, parsePlain, stringifyPlain } from '../plain-data.ts';
import type { InternTable } from './intern-table.ts';

// A stored list is frozen, so a game changes it by building another from its items. Those items keep their JSON here.
// Then appending to a long list does not check, write and parse the whole of it again.
const itemTexts = new WeakMap<object, string>();

/** Whether a list seems to be built from the objects of a stored one. A wrong guess only costs time. */
const isRebuiltList = (value: unknown): value is readonly unknown[] =>
  Array.isArray(value) && typeof value[0] === 'object' && Object.isFrozen(value[0]);

/** Throws, naming `owner`, unless the value is plain data. */
export function checkData(value: unknown, owner: string): true {
  // Array.from fills the holes of a list, which `filter` would pass over.
  const unchecked = isRebuiltList(value)
    ? Array.from(value).filter((item) => !itemTexts.has(item as object))
    : value;
  copyPlain(unchecked, owner, true);
  return true;
}

/** Stores plain data as JSON, and returns its id. */
export function internData(value: unknown, table: InternTable): number {
  if (!isRebuiltList(value)) return table.intern(stringifyPlain(value));
  const texts: string[] = [];
  const items = value.map((item) => {
    const known = itemTexts.get(item as object);
    const text = known ?? stringifyPlain(item);
    texts.push(text);
    if (known) return item;
    const copy = freezeDeeply(parsePlain(text));
    if (typeof copy === 'object' && copy !== null) itemTexts.set(copy, text);
    return copy;
  });
  return table.intern(`[${texts.join(',')}]`, Object.freeze(items));
}
