import { type ChangeSource, type ChangeTracker, LogReader } from '../world/changes/change-tracker.ts';
import type { AnyComponent, Component } from '../world/components/component.ts';
import type { Columns, Fields } from '../world/components/field-types.ts';
import type { SlotSet } from '../world/entities/slot-set.ts';
import { LiveQuery, type Query } from '../world/queries/query.ts';
import type { Storage } from '../world/storage/storage.ts';
import type { Store } from '../world/storage/store.ts';
import { stateOf, type World } from '../world/world.ts';

/** A plugin's direct access to one component. Unlike `world.columns`, it reserves no memory and causes no searching. */
export interface ComponentStore<F extends Fields> {
  /**
   * The typed arrays, at least `world.extent` long. A spawn or a call of `world.columns` may replace them, so read
   * this again each time a system runs. After a write, call `markChanged` or `markAllChanged`.
   */
  readonly columns: Columns<F>;
  /** A number that changes when the component is written, added or removed on any entity. */
  readonly revision: number;
  /** Whether the entity in a slot has the component. */
  has(slot: number): boolean;
  /** Tells physics, drawing and checkpoints that a slot has been written. */
  markChanged(slot: number): void;
  /** The same for every entity of a query. */
  markAllChanged(query: Query): void;
  /** @internal The same for a set of slots. */
  markSet(slots: SlotSet): void;
}

class StoreAccess<F extends Fields> implements ComponentStore<F> {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  get columns(): Columns<F> {
    return this.#store.columnsByName as unknown as Columns<F>;
  }

  get revision(): number {
    return this.#store.sealedLog(false).revision;
  }

  has(slot: number): boolean {
    return this.#store.members.has(slot);
  }

  markChanged(slot: number): void {
    this.#store.changes.mark(slot);
  }

  markAllChanged(query: Query): void {
    this.#store.markAll((query as LiveQuery).members);
  }

  markSet(slots: SlotSet): void {
    // Marking them one by one spares a search of the whole of a user's raw columns.
    if (this.#store.isExposed) for (const slot of slots.list()) this.markChanged(slot);
    else this.#store.markAll(slots);
  }
}

/** Stands in for the store of a lazy component. Until that exists, no slot has it and its columns are empty. */
class LazyStoreAccess<F extends Fields> implements ComponentStore<F> {
  readonly #storage: Storage;
  readonly #component: Component<F>;
  readonly #noColumns: Columns<F>;
  #found: StoreAccess<F> | undefined;
  #storesSeen = 0;

  constructor(storage: Storage, component: Component<F>) {
    this.#storage = storage;
    this.#component = component;
    const empty = Object.keys(component.fields).map((field) => [field, new Float64Array(0)]);
    this.#noColumns = Object.fromEntries(empty);
  }

  get #access(): StoreAccess<F> | undefined {
    if (this.#found || this.#storesSeen === this.#storage.stores.length) return this.#found;
    this.#storesSeen = this.#storage.stores.length;
    const store = this.#storage.usedStore(this.#component);
    this.#found = store && new StoreAccess(store);
    return this.#found;
  }

  get columns(): Columns<F> {
    return this.#access?.columns ?? this.#noColumns;
  }

  get revision(): number {
    return this.#access?.revision ?? -1;
  }

  has(slot: number): boolean {
    return this.#access?.has(slot) ?? false;
  }

  markChanged(slot: number): void {
    this.#access?.markChanged(slot);
  }

  markAllChanged(query: Query): void {
    this.#access?.markAllChanged(query);
  }

  markSet(slots: SlotSet): void {
    this.#access?.markSet(slots);
  }
}

/** For plugins: a component's columns, with the means to say what was written. Make it once and keep it. */
export const storeOf = <F extends Fields>(world: World, component: Component<F>): ComponentStore<F> => {
  const { storage } = stateOf(world);
  const store = storage.storeUnlessLazy(component);
  return store ? new StoreAccess(store) : new LazyStoreAccess(storage, component);
};

/**
 * For plugins: follows the slots in which any of these components is written, added or removed, or which enter or
 * leave any of these queries. It costs by what has changed, and needs no disposal.
 */
export function trackChanges(world: World, sources: readonly (AnyComponent | Query)[]): ChangeTracker {
  const { storage } = stateOf(world);
  const sourceOf = (each: AnyComponent | Query): ChangeSource =>
    each instanceof LiveQuery
      ? each
      : (storage.storeUnlessLazy(each as AnyComponent) ?? {
          sealedLog: (isThorough) => storage.usedStore(each as AnyComponent)?.sealedLog(isThorough),
        });
  return new LogReader(sources.map(sourceOf), storage.allocator);
}
