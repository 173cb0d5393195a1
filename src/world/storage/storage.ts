import { type AnyComponent, Name, schemaOf } from '../components/component.ts';
import { isLazy } from '../definitions.ts';
import { type Entity, slotOf } from '../entities/entity.ts';
import { SlotAllocator } from '../entities/slot-allocator.ts';
import { lowestBit } from '../entities/slot-set.ts';
import type { Phase } from '../phase.ts';
import { describe } from '../plain-data.ts';
import { QueryIndex } from '../queries/query-index.ts';
import { InternTable } from './intern-table.ts';
import { Store } from './store.ts';

/** Hears of each change to which entities exist and which components they have. */
export interface StorageObserver {
  /** Called before anything changes. It may throw, to refuse the change. */
  willChange(): void;
  /** The entity is new, or has gained or lost components. Its values are written. */
  changed(slot: number): void;
  /** The entity still has its components. */
  despawning(slot: number): void;
  /** A load or rollback, which `restore` carries out. It may be called more than once. */
  restoring(restore: () => void): void;
}

/** A world's entities and components, kept in step with each other. It works on slots and checks nothing. */
export class Storage {
  readonly allocator: SlotAllocator = new SlotAllocator();
  readonly table: InternTable = new InternTable();
  readonly stores: Store[] = [];
  readonly queries: QueryIndex;
  observer: StorageObserver | undefined = undefined;
  /** Rises whenever rows may have been cut off from their slots in bulk. */
  rowEpoch = 0;
  readonly #byComponent = new Map<AnyComponent, Store>();
  readonly #phase: Phase;
  #latest: Store | undefined;
  #previous: Store | undefined;
  /** By slot, the `bit` of every store that its entity has been in. */
  #signatures = new Int32Array(this.allocator.capacity);

  constructor(phase: Phase) {
    this.#phase = phase;
    this.queries = new QueryIndex(this.allocator, phase);
  }

  /** The store of a component, made on first use. */
  store(component: AnyComponent): Store {
    // Calls often come in runs that alternate between a few components, and comparing is quicker than a map.
    if (this.#latest !== undefined && this.#latest.component === component) return this.#latest;
    if (this.#previous !== undefined && this.#previous.component === component) return this.#previous;
    this.#previous = this.#latest;
    this.#latest = this.#byComponent.get(component) ?? this.#createStore(component);
    return this.#latest;
  }

  /** The store of a component, if it has one yet. */
  usedStore(component: AnyComponent): Store | undefined {
    return this.#byComponent.get(component);
  }

  /** Like `store`, but a lazy component has none until something else makes it. */
  storeUnlessLazy(component: AnyComponent): Store | undefined {
    return this.#byComponent.get(component) ?? (isLazy(component) ? undefined : this.#createStore(component));
  }

  storeNamed(name: string): Store | undefined {
    return this.stores.find(({ schema }) => schema.name === name);
  }

  /** An entity as messages show it: `14`, or `14 ("player")` if it has a `Name`. */
  label(entity: Entity): string {
    // Not `store(Name)`: a game may have a component of its own with that name.
    const names = this.usedStore(Name);
    const isNamed = this.allocator.isAlive(entity) && names?.members.has(slotOf(entity));
    const text = isNamed && names?.read(slotOf(entity)).text;
    return text ? `${entity} (${describe(text)})` : describe(entity);
  }

  /** Makes room in every column for slots below `extent`. */
  reach(extent: number): void {
    if (!this.allocator.reach(extent)) return;
    const { capacity } = this.allocator;
    const signatures = new Int32Array(capacity);
    signatures.set(this.#signatures);
    this.#signatures = signatures;
    for (const store of this.stores) store.grow(capacity);
    for (const query of this.queries.all) query.changes?.grow(capacity);
  }

  /** Puts an entity in a free slot. The caller attaches its components, then calls `announce`. */
  occupy(slot: number): void {
    this.observer?.willChange();
    if (slot >= this.allocator.extent) this.reach(slot + 1);
    this.#signatures[slot] = 0;
    this.allocator.alive.add(slot);
  }

  /** Tells the queries of a new entity, whose components have these stores. */
  announce(slot: number, stores: readonly Store[]): void {
    const signature = this.#signatures[slot];
    for (let index = 0; index < stores.length; index++) this.queries.spawned(slot, signature, stores[index]);
    this.queries.spawned(slot, signature);
    this.observer?.changed(slot);
  }

  vacate(slot: number): void {
    this.observer?.despawning(slot);
    const { stores } = this;
    const signature = this.#signatures[slot];
    for (let bits = signature; bits !== 0; bits &= bits - 1) {
      for (let index = lowestBit(bits); index < stores.length; index += 32) {
        const store = stores[index];
        if (!store.members.delete(slot)) continue;
        store.changes.mark(slot);
        this.queries.despawning(slot, signature, store);
      }
    }
    this.queries.despawning(slot, signature);
    this.allocator.free(slot, this.#phase.depth > 0);
  }

  /** Returns whether the component is new to the slot. The caller writes its values, then announces it. */
  attach(slot: number, store: Store): boolean {
    if (!store.members.add(slot)) return false;
    this.#signatures[slot] |= store.bit;
    store.rows?.release(slot);
    return true;
  }

  /** Tells the queries that a living entity has gained a component. */
  announceAdded(slot: number, store: Store): void {
    this.queries.changed(slot, store);
  }

  detach(slot: number, store: Store): void {
    store.members.delete(slot);
    store.changes.mark(slot);
    this.queries.changed(slot, store);
  }

  /** Lets the rows of entities that are gone keep their last values, which the columns are about to lose. */
  releaseRows(): void {
    this.rowEpoch++;
    for (const store of this.stores) store.rows?.releaseVacant();
  }

  /** Frees the strings that no entity holds, when enough have piled up. */
  sweepStrings(): void {
    if (!this.table.needsSweep) return;
    this.releaseRows();
    const used = new Set<number>();
    let cells = 0;
    for (const { schema, columns, members } of this.stores) {
      for (const { codec, index } of schema.fields) {
        if (codec.kind !== 'interned') continue;
        for (const slot of members.list()) used.add(columns[index][slot]);
        cells += members.size;
      }
    }
    this.table.sweep(used, cells);
  }

  #createStore(component: AnyComponent): Store {
    const schema = schemaOf(component);
    if (!schema) {
      throw new TypeError(
        `Expected a component, but got ${describe(component)}; write Position, not Position().`,
      );
    }
    if (this.storeNamed(schema.name)) {
      throw new Error(
        `Two components are named ${describe(schema.name)}; rename one, or define it only once.`,
      );
    }
    const store = new Store(component, schema, this.table, this.#phase, this.allocator.capacity);
    store.bit = 1 << this.stores.length;
    this.stores.push(store);
    this.#byComponent.set(component, store);
    return store;
  }
}
