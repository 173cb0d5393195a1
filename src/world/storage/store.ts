import { ChangeLog } from '../changes/change-log.ts';
import type { ChangeSource } from '../changes/change-tracker.ts';
import { ColumnDiff } from '../changes/column-diff.ts';
import type { AnyComponent } from '../components/component.ts';
import { COLUMN_CLASSES } from '../components/field-codecs.ts';
import { setProperty } from '../components/field-properties.ts';
import type { Column } from '../components/field-types.ts';
import type { Schema, ValueList } from '../components/schema.ts';
import { MAX_SLOTS } from '../entities/entity.ts';
import { SlotSet } from '../entities/slot-set.ts';
import type { Phase } from '../phase.ts';
import { readCell, writeCell } from './column-access.ts';
import type { InternTable } from './intern-table.ts';

/** A query, as a store sees it: something to tell when a slot's components have changed. */
interface Reviewer {
  /** The bits of the stores that it requires. */
  readonly signature: number;
  review(slot: number): void;
  drop(slot: number): void;
}

/** A component's rows, as its store sees them. */
export interface RowOwner {
  /** The columns or the log's marks have been replaced. */
  rebind(): void;
  /** The slot is about to get new values, perhaps for another entity. */
  release(slot: number): void;
  /** Slots without the component are about to lose their last values. */
  releaseVacant(): void;
}

const NOT_COMPARED = -1;

/** Rows are made anew for new arrays, and the code that uses them is compiled again. So their store grows in few steps. */
const CAPACITIES_FOR_ROWS = [1 << 12, 1 << 16, MAX_SLOTS];

/**
 * One component's columns in one world. They are ordinary typed arrays, which are replaced as the world grows. Only
 * when a user asks for them are they *pinned*: made as long as a world can get, so that they never move again. The
 * operating system backs only the pages that are touched.
 */
export class Store implements ChangeSource {
  readonly component: AnyComponent;
  readonly schema: Schema;
  /** Its bit in a signature. Every 32nd store has the same one, so a signature can only rule a component out. */
  bit = 0;
  /** The slots that have the component, in the order that saves and hashes walk them. */
  readonly members: SlotSet = new SlotSet();
  /** One for each field, in the schema's order. */
  columns: readonly Column[] = [];
  /** The same arrays, by the names of their fields. */
  columnsByName: Readonly<Record<string, Column>> = {};
  readonly changes: ChangeLog;
  /** The queries that mention the component, and those of them that require it before any other. */
  readonly namedBy: Reviewer[] = [];
  readonly requiredBy: Reviewer[] = [];
  /** Whether writable columns are out, so that values can change unseen. */
  isExposed = false;
  rows: RowOwner | undefined = undefined;
  readonly #table: InternTable;
  readonly #phase: Phase;
  #isPinned = false;
  #diff: ColumnDiff | undefined;
  /** The count of handovers when exposed columns were last compared. */
  #comparedAt = NOT_COMPARED;

  constructor(component: AnyComponent, schema: Schema, table: InternTable, phase: Phase, capacity: number) {
    this.component = component;
    this.schema = schema;
    this.changes = new ChangeLog(capacity);
    this.#table = table;
    this.#phase = phase;
    this.#resize(capacity);
  }

  /** Makes room for this many slots. */
  grow(slots: number): void {
    const capacity = this.rows ? (CAPACITIES_FOR_ROWS.find((each) => each >= slots) as number) : slots;
    if (capacity <= this.changes.marks.length) return;
    this.#diff?.compareMarked();
    this.changes.grow(capacity);
    if (this.#isPinned) this.rows?.rebind();
    else this.#resize(capacity);
  }

  /** The columns by name. From the first call on they never move. */
  pin(): Readonly<Record<string, Column>> {
    if (!this.#isPinned) this.#resize(MAX_SLOTS);
    this.#isPinned = true;
    return this.columnsByName;
  }

  /** Pins the columns for a user who may write into them at any time. */
  expose(): Readonly<Record<string, Column>> {
    this.isExposed = true;
    this.#comparedAt = NOT_COMPARED;
    return this.pin();
  }

  /** Notes that a set of slots has been written, or with none that any may have been. */
  markAll(slots?: SlotSet): void {
    this.#comparedAt = NOT_COMPARED;
    if (slots) this.changes.markSet(slots);
    else this.changes.markEverything();
  }

  sealedLog(isThorough: boolean): ChangeLog {
    if (this.isExposed) {
      const { handovers } = this.#phase;
      this.#diff ??= new ColumnDiff(this.columns, this.members, this.changes);
      if (isThorough || this.#comparedAt !== handovers) this.#diff.compareAll();
      else this.#diff.compareMarked();
      this.#comparedAt = handovers;
    }
    this.changes.seal();
    return this.changes;
  }

  /** Writes the given values, and with `reset` the defaults of all other fields. */
  write(slot: number, values: ValueList, reset: boolean): void {
    const { fields } = this.schema;
    for (let index = 0; index < fields.length; index++) {
      const { codec, initial, storedInitial } = fields[index];
      const given = index < values.length ? values[index] : undefined;
      let stored: number;
      if (given !== undefined) stored = codec.isPlain ? (given as number) : codec.encode(given, this.#table);
      else if (reset) stored = storedInitial ?? codec.encode(initial, this.#table);
      else continue;
      writeCell(codec.storage, this.columns[index], slot, stored);
    }
    this.changes.mark(slot);
  }

  read(slot: number): Record<string, unknown> {
    const { fields } = this.schema;
    const values: Record<string, unknown> = {};
    for (let index = 0; index < fields.length; index++) {
      const { name, codec, takesFinite } = fields[index];
      if (takesFinite) {
        setProperty(values, name, this.columns[index][slot]);
        continue;
      }
      const stored = readCell(codec.storage, this.columns[index], slot);
      setProperty(values, name, codec.isPlain ? stored : codec.decode(stored, this.#table));
    }
    return values;
  }

  #resize(length: number): void {
    const { fields } = this.schema;
    this.columns = fields.map(({ codec, index }) => {
      const column = new COLUMN_CLASSES[codec.storage](length);
      column.set(this.columns[index] ?? []);
      return column;
    });
    this.columnsByName = Object.freeze(
      Object.fromEntries(fields.map(({ name, index }) => [name, this.columns[index]])),
    );
    this.rows?.rebind();
  }
}
