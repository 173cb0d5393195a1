import type { AnyComponent, Component, Fields, FieldType, Query, World } from '../../src/index.ts';
import {
  type ChangeTracker,
  type ComponentStore,
  storeOf,
  trackChanges,
} from '../../src/plugin-kit/index.ts';
import { SlotTable } from './bodies/slot-table.ts';

const NONE = 0;

const holdsIds = (type: FieldType): boolean =>
  type === 'string' || (typeof type === 'object' && 'initial' in type);

/**
 * Narrows the change log to the slots where a component has really come, gone or changed. Writing an equal value
 * must not wake or rebuild anything, so each logged slot is compared with what the engine was last told.
 */
export class ComponentWatch {
  readonly #world: World;
  readonly #query: Query;
  readonly #store: ComponentStore<Fields>;
  readonly #log: ChangeTracker;
  readonly #fields: readonly string[];
  /** The indices of the fields whose columns hold ids of strings or data. */
  readonly #interned: readonly number[];
  /** For each slot: the entity that was in the query, or `NONE`, and then its fields. */
  readonly #told: SlotTable<Float64Array>;
  readonly #width: number;
  #toldCount = 0;

  /** Watches some fields, by default all, on those entities of a query that have the component. */
  constructor(
    world: World,
    query: Query,
    component: AnyComponent,
    fields = Object.keys(component.fields) as readonly string[],
  ) {
    this.#world = world;
    this.#query = query;
    this.#store = storeOf(world, component as Component<Fields>);
    this.#log = trackChanges(world, [component, query]);
    this.#fields = fields;
    this.#width = fields.length + 1;
    this.#told = new SlotTable(Float64Array, this.#width);
    this.#interned = fields.flatMap((field, index) => (holdsIds(component.fields[field]) ? [index] : []));
  }

  /** Adds to `changed` each slot that differs from the last call, in ascending order. */
  collect(changed: Set<number>): void {
    if (this.#query.size + this.#toldCount === 0) this.#log.skip();
    else this.#compare(this.#log.take(), changed, true);
  }

  /** Adds to `changed` the slots that `collect` would. It still will. */
  peek(changed: Set<number>): void {
    this.#compare(this.#log.peek(), changed, false);
  }

  /** Returns a function that puts back what the watch has seen so far. */
  snapshot(): () => void {
    const count = this.#toldCount;
    const restores = [this.#told.snapshot(), ...this.#interned.map((field) => this.#followIds(field))];
    return () => {
      for (const restore of restores) restore();
      this.#toldCount = count;
      this.#log.reset();
    };
  }

  /** A rollback may bring a string or data back under a new id. Returns a function that takes that for no change. */
  #followIds(field: number): () => void {
    const column = (): ArrayLike<number> => this.#columnOf(this.#fields[field]);
    const cellOf = (slot: number): number => slot * this.#width + field + 1;
    const before = column();
    const unchanged = this.#query.slots.filter((slot) => before[slot] === this.#told.values[cellOf(slot)]);
    return () => {
      const ids = column();
      for (const slot of unchanged) this.#told.values[cellOf(slot)] = ids[slot];
    };
  }

  #compare(slots: Readonly<Int32Array>, changed: Set<number>, accepts: boolean): void {
    if (slots.length === 0) return;
    const columns = this.#fields.map((field) => this.#columnOf(field));
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      const member = this.#memberAt(slot);
      if (this.#isAsTold(slot, member, columns)) continue;
      changed.add(slot);
      if (accepts) this.#accept(slot, member, columns);
    }
  }

  #columnOf(field: string): ArrayLike<number> {
    return this.#store.columns[field] as ArrayLike<number>;
  }

  /** The handle of the entity in a slot, if it is in the query. */
  #memberAt(slot: number): number {
    if (!this.#store.has(slot)) return NONE;
    const entity = this.#world.entityAt(slot);
    return this.#query.has(entity) ? Number(entity) : NONE;
  }

  #isAsTold(slot: number, member: number, columns: readonly ArrayLike<number>[]): boolean {
    const told = this.#told.values;
    const at = slot * this.#width;
    if (member !== (at < told.length ? told[at] : NONE)) return false;
    if (member === NONE) return true;
    for (let field = 0; field < columns.length; field++) {
      if (columns[field][slot] !== told[at + field + 1]) return false;
    }
    return true;
  }

  #accept(slot: number, member: number, columns: readonly ArrayLike<number>[]): void {
    this.#told.reach(slot);
    const told = this.#told.values;
    const at = slot * this.#width;
    this.#toldCount += Number(member !== NONE) - Number(told[at] !== NONE);
    told[at] = member;
    for (let field = 0; field < columns.length; field++) told[at + field + 1] = columns[field][slot];
  }
}

/** The slots that some watches would collect now. They still will. */
export function peekChanges(watches: readonly ComponentWatch[]): Set<number> {
  const changed = new Set<number>();
  for (const watch of watches) watch.peek(changed);
  return changed;
}

/** The slots that any of some watches collects. */
export function collectChanges(watches: readonly ComponentWatch[]): Set<number> {
  const changed = new Set<number>();
  for (const watch of watches) watch.collect(changed);
  return changed;
}
