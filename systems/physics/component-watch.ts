import {
  type AnyComponent,
  type Component,
  type Entity,
  type Fields,
  type FieldType,
  type Query,
  slotOf,
  type World,
} from '../../src/index.ts';
import { SlotTable } from './slot-table.ts';

/**
 * Finds the slots where a component has come, gone or changed, by comparing its columns with a copy. That also
 * catches writes straight into a column. While the component's revision stands, it costs nothing.
 */
export class ComponentWatch {
  readonly #world: World;
  readonly #component: AnyComponent;
  readonly #query: Query;
  readonly #fields: readonly string[];
  /** One for each field. */
  readonly #copies: readonly SlotTable[];
  /** The indices of the fields whose columns hold ids. */
  readonly #interned: readonly number[];
  #members: readonly Entity[] = [];
  #membersRevision = -1;
  #valuesRevision = -1;

  /** Watches some fields, by default all, on the entities of a query that requires the component. */
  constructor(
    world: World,
    query: Query,
    component: AnyComponent,
    fields = Object.keys(component.fields) as readonly string[],
  ) {
    this.#world = world;
    this.#query = query;
    this.#component = component;
    this.#fields = fields;
    this.#copies = fields.map(() => new SlotTable(1));
    const holdsIds = (type: FieldType): boolean =>
      type === 'string' || (typeof type === 'object' && 'initial' in type);
    this.#interned = fields.flatMap((field, index) => (holdsIds(component.fields[field]) ? [index] : []));
  }

  /** Adds to `changed` each slot that differs from the last call. */
  collect(changed: Set<number>): void {
    const valuesRevision = this.#world.revision(this.#component);
    const membersChanged = this.#query.revision !== this.#membersRevision;
    if (membersChanged) this.#compareMembers(changed);
    if (membersChanged || valuesRevision !== this.#valuesRevision) this.#compareValues(changed);
    this.#membersRevision = this.#query.revision;
    this.#valuesRevision = valuesRevision;
  }

  /** Returns a function that puts back what the watch has seen so far. */
  snapshot(): () => void {
    const members = this.#members;
    const restores = this.#copies.map((copy) => copy.snapshot());
    for (const field of this.#interned) restores.push(this.#followIds(field));
    return () => {
      for (const restore of restores) restore();
      this.#members = members;
      this.#membersRevision = -1;
    };
  }

  /** A rollback may bring a string or data back under a new id. Returns a function that takes that for no change. */
  #followIds(field: number): () => void {
    const copy = this.#copies[field];
    const column = (): ArrayLike<number> =>
      this.#world.readColumns(this.#component as Component<Fields>)[this.#fields[field]] as ArrayLike<number>;
    if (this.#query.size === 0) return () => undefined;
    const before = column();
    const unseen = new Set(this.#query.slots.filter((slot) => before[slot] !== copy.values[slot]));
    return () => {
      const ids = column();
      for (const slot of this.#query.slots) if (!unseen.has(slot)) copy.values[slot] = ids[slot];
    };
  }

  // Both lists ascend by slot, so one pass finds their differences.
  #compareMembers(changed: Set<number>): void {
    const before = this.#members;
    const { slots } = this.#query;
    const members = new Array<Entity>(slots.length);
    let old = 0;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      members[index] = this.#world.entityAt(slot);
      while (old < before.length && slotOf(before[old]) < slot) changed.add(slotOf(before[old++]));
      if (old < before.length && before[old] === members[index]) old++;
      else changed.add(slot);
    }
    while (old < before.length) changed.add(slotOf(before[old++]));
    this.#members = members;
  }

  #compareValues(changed: Set<number>): void {
    const { slots } = this.#query;
    if (slots.length === 0) return;
    const columns = this.#world.readColumns(this.#component as Component<Fields>);
    for (let field = 0; field < this.#fields.length; field++) {
      const copy = this.#copies[field];
      copy.reach(slots[slots.length - 1]);
      compareColumn(columns[this.#fields[field]] as ArrayLike<number>, copy.values, slots, changed);
    }
  }
}

/** The slots that some watches would collect now. They still will. */
export function peekChanges(watches: readonly ComponentWatch[]): Set<number> {
  const changed = new Set<number>();
  for (const watch of watches) {
    const restore = watch.snapshot();
    watch.collect(changed);
    restore();
  }
  return changed;
}

function compareColumn(
  column: ArrayLike<number>,
  copy: Float64Array,
  slots: Readonly<Int32Array>,
  changed: Set<number>,
): void {
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index];
    if (column[slot] === copy[slot]) continue;
    copy[slot] = column[slot];
    changed.add(slot);
  }
}
