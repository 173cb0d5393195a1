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
import { watchChanges } from '../../src/plugin-kit/index.ts';
import { SlotTable } from './bodies/slot-table.ts';

/** In place of a query's revision: nothing is known, so every member must be compared. */
const UNKNOWN = -1;
const NO_SLOTS: readonly number[] = [];

/**
 * Finds the slots where a component has come, gone or changed, by comparing its columns with a copy. That also
 * catches writes straight into a column. Until writable columns are out, it compares only the slots that were written.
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
  readonly #written: () => readonly number[] | undefined;
  #members: readonly Entity[] = [];
  #membersRevision = UNKNOWN;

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
    this.#written = watchChanges(world, component);
    this.#copies = fields.map(() => new SlotTable(1));
    const holdsIds = (type: FieldType): boolean =>
      type === 'string' || (typeof type === 'object' && 'initial' in type);
    this.#interned = fields.flatMap((field, index) => (holdsIds(component.fields[field]) ? [index] : []));
  }

  /** Adds to `changed` each slot that differs from the last call. */
  collect(changed: Set<number>): void {
    const query = this.#query;
    const isKnown = this.#membersRevision !== UNKNOWN;
    const moved = query.revision === this.#membersRevision ? NO_SLOTS : this.#compareMembers();
    this.#membersRevision = query.revision;
    for (let index = 0; index < moved.length; index++) changed.add(moved[index]);
    if (query.size === 0 || this.#fields.length === 0) return;

    const written = this.#written();
    if (!written || !isKnown) this.#compareValues(query.slots, changed);
    else if (written.length + moved.length > 0) {
      const members = moved.concat(written).filter((slot) => query.has(this.#world.entityAt(slot)));
      this.#compareValues(Int32Array.from(members), changed);
    }
  }

  /** Adds to `changed` the slots that `collect` would. It still will. */
  peek(changed: Set<number>): void {
    const restore = this.snapshot();
    // Between two systems, a write straight into a column leaves no trace.
    this.#membersRevision = UNKNOWN;
    this.collect(changed);
    restore();
  }

  /** Returns a function that puts back what the watch has seen so far. */
  snapshot(): () => void {
    const members = this.#members;
    const restores = this.#copies.map((copy) => copy.snapshot());
    for (const field of this.#interned) restores.push(this.#followIds(field));
    return () => {
      for (const restore of restores) restore();
      this.#members = members;
      this.#membersRevision = UNKNOWN;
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
  #compareMembers(): number[] {
    const moved: number[] = [];
    const before = this.#members;
    const { slots } = this.#query;
    const members = new Array<Entity>(slots.length);
    let old = 0;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      members[index] = this.#world.entityAt(slot);
      while (old < before.length && slotOf(before[old]) < slot) moved.push(slotOf(before[old++]));
      if (old < before.length && before[old] === members[index]) old++;
      else moved.push(slot);
    }
    while (old < before.length) moved.push(slotOf(before[old++]));
    this.#members = members;
    return moved;
  }

  #compareValues(slots: Readonly<Int32Array>, changed: Set<number>): void {
    const last = this.#query.slots[this.#query.size - 1];
    const columns = this.#world.readColumns(this.#component as Component<Fields>);
    for (let field = 0; field < this.#fields.length; field++) {
      const copy = this.#copies[field];
      copy.reach(last);
      compareColumn(columns[this.#fields[field]] as ArrayLike<number>, copy.values, slots, changed);
    }
  }
}

/** The slots that some watches would collect now. They still will. */
export function peekChanges(watches: readonly ComponentWatch[]): Set<number> {
  const changed = new Set<number>();
  for (const watch of watches) watch.peek(changed);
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
