import { fullColumn, growColumn, growingColumn } from '../column-memory.ts';
import type { AnyComponent } from '../components/component.ts';
import type { Column } from '../components/field-types.ts';
import type { LooseValues, Schema } from '../components/schema.ts';
import { SlotSet } from '../entities/slot-set.ts';
import { ChangeLog } from './change-log.ts';
import type { InternTable } from './intern-table.ts';

/** A query, as a store sees it: something to tell when a slot's components have changed. */
interface Reviewer {
  review(slot: number): void;
}

/** One component's columns in one world. */
export class Store {
  readonly component: AnyComponent;
  readonly schema: Schema;
  /** The slots that have the component, in the order that saves and hashes walk them. */
  readonly members: SlotSet = new SlotSet();
  /** One for each field, in the schema's order. */
  columns: readonly Column[];
  readonly changes: ChangeLog = new ChangeLog();
  /** The queries that mention the component, and those of them that require it before any other. */
  readonly namedBy: Reviewer[] = [];
  readonly requiredBy: Reviewer[] = [];
  /** Whether writable columns are out, so that values can change unseen. */
  isExposed = false;
  readonly #table: InternTable;
  #lent: Readonly<Record<string, Column>> | undefined;

  constructor(component: AnyComponent, schema: Schema, table: InternTable, length: number) {
    this.component = component;
    this.schema = schema;
    this.#table = table;
    this.columns = schema.fields.map(({ codec }) => growingColumn(codec.storage, length));
  }

  grow(length: number): void {
    for (const column of this.columns) growColumn(column, length);
  }

  /** The columns by name. From the first call on they never move. */
  lend(isLarge: boolean): Readonly<Record<string, Column>> {
    if (this.#lent) return this.#lent;
    const { fields } = this.schema;
    if (isLarge)
      this.columns = fields.map(({ codec, index }) => fullColumn(codec.storage, this.columns[index]));
    this.#lent = Object.freeze(
      Object.fromEntries(fields.map(({ name, index }) => [name, this.columns[index]])),
    );
    return this.#lent;
  }

  /** Writes the given values, and with `reset` the defaults of all other fields. */
  write(slot: number, values: LooseValues, reset: boolean): void {
    const { fields } = this.schema;
    for (let index = 0; index < fields.length; index++) {
      const { name, codec, initial } = fields[index];
      const given = values[name];
      if (given === undefined && !reset) continue;
      const value = given === undefined ? initial : given;
      this.columns[index][slot] =
        codec.kind === 'number' ? (value as number) : codec.encode(value, this.#table);
    }
    this.changes.note(slot);
  }

  read(slot: number): Record<string, unknown> {
    const values: Record<string, unknown> = {};
    for (const { name, index, codec } of this.schema.fields) {
      values[name] = codec.decode(this.columns[index][slot], this.#table);
    }
    return values;
  }
}
