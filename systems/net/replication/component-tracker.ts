import { type Component, type Fields, Local, type Query, type World } from '../../../src/index.ts';
import {
  type ChangeTracker,
  type ComponentStore,
  storeOf,
  trackChanges,
} from '../../../src/plugin-kit/index.ts';
import type { Rounded } from '../protocol/rounded.ts';
import { REMOVED, toUnits } from './rows.ts';

/** What clients know of one entity's component. Differences and a newcomer's full snapshot are made from it. */
interface Known {
  /** For each field, the number in its column or, if it is rounded, its count of units. */
  readonly numbers: number[];
  /** For each field, what a full snapshot says. */
  readonly values: unknown[];
}

/** Remembers what clients know of one component, and writes the rows that bring them up to date. */
export class ComponentTracker {
  readonly #world: World;
  readonly #component: Component<Fields>;
  readonly #units: readonly number[];
  readonly #names: readonly string[];
  /** For each field, whether its column holds the value itself, and not a position in a list or an id. */
  readonly #isNumber: readonly boolean[];
  readonly #store: ComponentStore<Fields>;
  readonly #holders: Query;
  readonly #changes: ChangeTracker;
  readonly #known = new Map<number, Known>();

  constructor(world: World, { component, units }: Rounded) {
    this.#world = world;
    this.#component = component as Component<Fields>;
    this.#units = units;
    this.#names = Object.keys(component.fields);
    this.#isNumber = Object.values(component.fields).map(
      (type) => typeof type === 'string' && type !== 'bool' && type !== 'string',
    );
    this.#store = storeOf(world, this.#component);
    this.#holders = world.query({ all: [component], none: [Local] });
    this.#changes = trackChanges(world, [component]);
  }

  /** The slot's entity is gone, and its components need no rows to say so. */
  forget(slot: number): void {
    this.#known.delete(slot);
  }

  /** The rows for what has changed. */
  delta(): unknown[] {
    const rows: unknown[] = [];
    const columns = Object.values(this.#store.columns) as ArrayLike<number>[];
    // Snapshots are made outside systems, where only `peek` finds writes into raw columns.
    this.#changes.peek();
    for (const slot of this.#changes.take()) {
      if (this.#holders.has(this.#world.entityAt(slot))) this.#compare(slot, columns, rows);
      else if (this.#known.delete(slot)) rows.push(slot, REMOVED);
    }
    return rows;
  }

  /** The rows for all that clients know. */
  full(): unknown[] {
    const everyField = 2 ** this.#names.length - 1;
    return [...this.#known].flatMap(([slot, { values }]) => [slot, everyField, ...values]);
  }

  #compare(slot: number, columns: readonly ArrayLike<number>[], rows: unknown[]): void {
    let known = this.#known.get(slot);
    const isNew = !known;
    if (!known) {
      known = { numbers: this.#units.map(() => 0), values: [] };
      this.#known.set(slot, known);
    }
    const { numbers, values } = known;
    let maskAt = isNew ? rows.push(slot, 0) - 1 : -1;
    let mask = 0;
    for (let field = 0; field < numbers.length; field++) {
      const unit = this.#units[field];
      const stored = columns[field][slot];
      const number = unit > 0 ? toUnits(stored, unit) : stored;
      if (!isNew && Object.is(number, numbers[field])) continue;
      if (maskAt < 0) maskAt = rows.push(slot, 0) - 1;
      mask |= 1 << field;
      values[field] = this.#isNumber[field] ? number : this.#read(slot, field);
      rows.push(unit > 0 ? number - numbers[field] : values[field]);
      numbers[field] = number;
    }
    if (maskAt >= 0) rows[maskAt] = mask;
  }

  #read(slot: number, field: number): unknown {
    return this.#world.get(this.#world.entityAt(slot), this.#component)[this.#names[field]];
  }
}
