import type { SlotAllocator } from '../entities/slot-allocator.ts';
import type { Phase } from '../phase.ts';
import type { Store } from '../storage/store.ts';
import { LiveQuery, namesOf, queryKey, type Terms } from './query.ts';

/** A world's queries, filed so that a change reaches only those it can affect. */
export class QueryIndex {
  readonly all: LiveQuery[] = [];
  readonly byKey: Map<string, LiveQuery> = new Map();
  /** Those that require no component. Every other is filed under the first that it requires. */
  readonly #open: LiveQuery[] = [];
  readonly #allocator: SlotAllocator;
  readonly #phase: Phase;

  constructor(allocator: SlotAllocator, phase: Phase) {
    this.#allocator = allocator;
    this.#phase = phase;
  }

  /** The one query with these terms. When it is new, all that it finds counts as having entered. */
  find(terms: Terms): LiveQuery {
    const key = queryKey([terms.all, terms.any, terms.none].map(namesOf));
    const query = this.byKey.get(key) ?? this.#make(key, terms);
    if (this.#phase.kind === 'step') {
      query.isAskedInStep = true;
      query.remake();
    }
    return query;
  }

  /** For a new entity: call once with each of its components, and once with none. */
  spawned(slot: number, signature: number, store?: Store): void {
    const queries = store ? store.requiredBy : this.#open;
    for (let index = 0; index < queries.length; index++) {
      if ((queries[index].signature & ~signature) === 0) queries[index].review(slot);
    }
  }

  /** For an entity that has gained or lost a component. */
  changed(slot: number, store: Store): void {
    const queries = store.namedBy;
    for (let index = 0; index < queries.length; index++) queries[index].review(slot);
  }

  /** For an entity that is going: call once with each of its components, and once with none. */
  despawning(slot: number, signature: number, store?: Store): void {
    const queries = store ? store.requiredBy : this.#open;
    for (let index = 0; index < queries.length; index++) {
      if ((queries[index].signature & ~signature) === 0) queries[index].drop(slot);
    }
  }

  #make(key: string, terms: Terms): LiveQuery {
    const query = new LiveQuery(key, terms, this.#allocator, this.#phase);
    query.isLate = this.#phase.kind !== 'idle';
    query.isUnmade = this.#phase.kind === 'frame';
    this.all.push(query);
    this.byKey.set(key, query);
    (terms.all[0]?.requiredBy ?? this.#open).push(query);
    for (const store of new Set(Object.values(terms).flat())) store.namedBy.push(query);
    for (const slot of (terms.all[0]?.members ?? this.#allocator.alive).list()) query.review(slot);
    return query;
  }
}
