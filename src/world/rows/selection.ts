import type { AnyComponent, ValueOf } from '../components/component.ts';
import { type Entity, slotOf } from '../entities/entity.ts';
import type { LiveQuery, Query } from '../queries/query.ts';
import type { Storage } from '../storage/storage.ts';
import type { ComponentRows } from './component-rows.ts';

/** The components to select, under the names that a loop will use. */
export type SelectionShape = { readonly [name: string]: AnyComponent };

/** One entity of a selection: its handle, and a live row for each selected component. */
export type Selected<S extends SelectionShape> = { readonly entity: Entity } & {
  readonly [Name in keyof S]: ValueOf<S[Name]>;
};

/**
 * The entities that have some components, with live rows of those. It is always current, and in ascending order of
 * slot. A loop skips an entity that stops matching before its turn, and does not visit one that starts to match.
 */
export interface Selection<S extends SelectionShape> extends Iterable<Selected<S>> {
  readonly size: number;
  /** The one in the lowest slot, if there is any. */
  readonly first: Selected<S> | undefined;
  /** The query behind it, which has `entered`, `exited` and `has`. */
  readonly query: Query;
  /** The rows of one entity, or undefined if it does not match or is dead. */
  get(entity: Entity): Selected<S> | undefined;
}

type Entry = Selected<SelectionShape>;

/** It ends with undefined, which saves a loop one comparison for each entity. */
type EntryList = readonly (Entry | undefined)[];

class SelectionIterator implements Iterator<Entry> {
  // Set in the constructor alone, so that V8 can inline it and never make the object.
  declare readonly entries: EntryList;
  declare readonly query: LiveQuery;
  declare readonly revision: number;
  declare index: number;

  constructor(entries: EntryList, query: LiveQuery) {
    this.entries = entries;
    this.query = query;
    this.revision = query.revision;
    this.index = 0;
  }

  next(): IteratorResult<Entry> {
    const { entries, query } = this;
    const index = query.revision === this.revision ? this.index : firstMatching(entries, this.index, query);
    const value = entries[index];
    this.index = index + 1;
    return { done: value === undefined, value } as IteratorResult<Entry>;
  }
}

function firstMatching(entries: EntryList, from: number, query: LiveQuery): number {
  let index = from;
  for (let entry = entries[index]; entry && !query.has(entry.entity); entry = entries[index]) index++;
  return index;
}

export class LiveSelection implements Selection<SelectionShape> {
  readonly query: LiveQuery;
  readonly #storage: Storage;
  readonly #names: readonly string[];
  readonly #rows: readonly ComponentRows[];
  readonly #bySlot: (Entry | undefined)[] = [];
  /** Replaced and never edited, so that a loop under way is not disturbed. */
  #list: EntryList = [undefined];
  #listedRevision = -1;
  #rowEpoch: number;

  constructor(query: LiveQuery, storage: Storage, names: readonly string[], rows: readonly ComponentRows[]) {
    this.query = query;
    this.#storage = storage;
    this.#names = names;
    this.#rows = rows;
    this.#rowEpoch = storage.rowEpoch;
  }

  get size(): number {
    return this.query.size;
  }

  get first(): Entry | undefined {
    const { first } = this.query;
    return first && this.get(first);
  }

  get(entity: Entity): Entry | undefined {
    if (this.#rowEpoch !== this.#storage.rowEpoch) this.#dropCutOff();
    return this.query.has(entity) ? this.#entryAt(slotOf(entity)) : undefined;
  }

  [Symbol.iterator](): Iterator<Entry> {
    return new SelectionIterator(this.#entries(), this.query);
  }

  #entries(): EntryList {
    if (this.#rowEpoch !== this.#storage.rowEpoch) this.#dropCutOff();
    if (this.#listedRevision !== this.query.revision) this.#relist();
    return this.#list;
  }

  #relist(): void {
    const { revision } = this.query;
    const slots = this.query.listSlots();
    const list: (Entry | undefined)[] = [];
    for (let index = 0; index < slots.length; index++) list.push(this.#entryAt(slots[index]));
    list.push(undefined);
    this.#list = list;
    this.#listedRevision = revision;
  }

  #entryAt(slot: number): Entry {
    const entity = this.#storage.allocator.entityAt(slot);
    const known = slot < this.#bySlot.length ? this.#bySlot[slot] : undefined;
    if (known?.entity === entity) return known;
    const entry: Record<string, unknown> = {};
    entry.entity = entity;
    for (let index = 0; index < this.#names.length; index++)
      entry[this.#names[index]] = this.#rows[index].at(slot);
    while (this.#bySlot.length < slot) this.#bySlot.push(undefined);
    this.#bySlot[slot] = entry as Entry;
    return entry as Entry;
  }

  /** Rows that have been cut off still work when their entity returns, but slowly. This replaces them. */
  #dropCutOff(): void {
    this.#rowEpoch = this.#storage.rowEpoch;
    for (let slot = 0; slot < this.#bySlot.length; slot++) {
      const entry = this.#bySlot[slot];
      if (!entry) continue;
      const isCurrent =
        this.query.has(entry.entity) &&
        this.#names.every((name, index) => (entry[name] as object) === this.#rows[index].at(slot));
      if (isCurrent) continue;
      this.#bySlot[slot] = undefined;
      this.#listedRevision = -1;
    }
  }
}
