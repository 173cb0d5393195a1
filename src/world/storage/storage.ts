import { LARGE_WORLD } from '../column-memory.ts';
import { type AnyComponent, schemaOf } from '../components/component.ts';
import type { Column } from '../components/field-types.ts';
import { SlotAllocator } from '../entities/slot-allocator.ts';
import type { Phase } from '../phase.ts';
import { describe } from '../plain-data.ts';
import { QueryIndex } from '../queries/query-index.ts';
import { Registry } from '../registry.ts';
import { InternTable } from './intern-table.ts';
import { Store } from './store.ts';

/** A world's entities and components, kept in step with each other. It works on slots and checks nothing. */
export class Storage {
  readonly allocator: SlotAllocator = new SlotAllocator();
  readonly registry: Registry = new Registry();
  readonly table: InternTable = new InternTable();
  readonly stores: Store[] = [];
  readonly queries: QueryIndex;
  readonly #byComponent = new Map<AnyComponent, Store>();
  readonly #phase: Phase;
  readonly #expectedEntities: number;

  constructor(phase: Phase, expectedEntities: number) {
    this.#phase = phase;
    this.#expectedEntities = expectedEntities;
    this.queries = new QueryIndex(this.allocator, phase);
  }

  /** The store of a component, made on first use. */
  store(component: AnyComponent): Store {
    return this.#byComponent.get(component) ?? this.#createStore(component);
  }

  storeNamed(name: string): Store | undefined {
    return this.stores.find(({ schema }) => schema.name === name);
  }

  lend(store: Store): Readonly<Record<string, Column>> {
    return store.lend(Math.max(this.allocator.extent, this.#expectedEntities) >= LARGE_WORLD);
  }

  /** Makes room in every column for slots below `extent`. */
  reach(extent: number): void {
    if (!this.allocator.reach(extent)) return;
    for (const store of this.stores) store.grow(this.allocator.generations.length);
  }

  /** Puts an entity in a free slot. The caller attaches all of `coming`, then tells the queries. */
  occupy(slot: number, coming: readonly Store[] = []): void {
    this.reach(slot + 1);
    this.allocator.alive.add(slot);
    this.registry.renew(slot, coming);
  }

  vacate(slot: number): void {
    this.queries.despawning(slot);
    for (const store of this.stores) if (store.members.delete(slot)) store.changes.note(slot);
    this.allocator.free(slot, this.#phase.depth > 0);
  }

  /** Returns whether the component is new to the slot. The caller writes its values and tells the queries. */
  attach(slot: number, store: Store): boolean {
    this.registry.attach(slot, store);
    return store.members.add(slot);
  }

  detach(slot: number, store: Store): void {
    store.members.delete(slot);
    store.changes.note(slot);
    this.registry.detach(slot, store);
    this.queries.changed(slot, store);
  }

  /** Frees the strings that no entity holds, when enough have piled up. */
  sweepStrings(): void {
    if (!this.table.needsSweep) return;
    const used = new Set<number>();
    for (const { schema, columns, members } of this.stores) {
      for (const { codec, index } of schema.fields) {
        if (codec.kind === 'interned') for (const slot of members.list()) used.add(columns[index][slot]);
      }
    }
    this.table.sweep(used);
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
    const store = new Store(component, schema, this.table, this.allocator.generations.length);
    this.stores.push(store);
    this.#byComponent.set(component, store);
    return store;
  }
}
