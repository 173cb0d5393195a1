import { PAGE_BITS } from '../changes/change-log.ts';
import type { Column } from '../components/field-types.ts';
import type { Field } from '../components/schema.ts';
import { cellAccess } from '../storage/column-access.ts';
import type { InternTable } from '../storage/intern-table.ts';
import { NO_SLOT, type Row } from './row.ts';

/** The arrays behind one field. */
export interface FieldArrays {
  readonly column: Column;
  readonly marks: Uint8Array;
  readonly pages: Uint8Array;
}

/** What an accessor does when its row is cut off, or its value is refused. */
export interface SlowPath {
  read(row: Row): unknown;
  write(row: Row, value: unknown): void;
}

/** A row's property for one field. */
export interface FieldAccessor {
  readonly descriptor: PropertyDescriptor;
  /** Points every row at new arrays. */
  bind(arrays: FieldArrays): void;
}

/**
 * Rows are as fast as plain objects only where V8 inlines these accessors and takes their arrays for constants.
 * Two things make it do so:
 *
 * - Each function is one short expression. V8 inlines only so much into one system, but a function of a few
 *   instructions is exempt from that budget.
 * - The arrays are inherited by `arrays`, not stored in it. V8 takes an inherited value for a constant, and compiles
 *   again when the prototype is replaced. A property or variable that has once been reassigned it reads every time.
 */
export function fieldAccessor({ codec, rule }: Field, table: InternTable, slow: SlowPath): FieldAccessor {
  const arrays = {} as FieldArrays;
  const cell = cellAccess(codec.storage, arrays);
  const read = codec.isPlain
    ? cell.read
    : (slot: number): unknown => (slot === NO_SLOT ? undefined : codec.decode(cell.read(slot), table));
  const write = codec.isPlain
    ? cell.write
    : (slot: number, value: unknown): void => cell.write(slot, codec.encode(value, table));
  const accepts = rule ? both(codec.accepts, rule as (value: unknown) => true | string) : codec.accepts;
  const tryWrite = guarded(writer(write, marker(arrays, PAGE_BITS)), accepts, NO_SLOT);
  return {
    descriptor: accessors(read, tryWrite, slow.read, slow.write),
    bind: (current) => Object.setPrototypeOf(arrays, current),
  };
}

// What follows takes everything as parameters: to read a constant or an import, V8 adds a check that it is set.

const both =
  (accepts: (value: unknown) => boolean, rule: (value: unknown) => true | string) =>
  (value: unknown): boolean =>
    accepts(value) && rule(value) === true;

function marker(arrays: FieldArrays, pageBits: number): (slot: number) => unknown {
  return sequence(
    (slot) => (arrays.marks[slot] = 1),
    (slot) => (arrays.pages[slot >>> pageBits] = 1),
  );
}

const sequence =
  (first: (slot: number) => number, second: (slot: number) => number) =>
  (slot: number): unknown =>
    first(slot) && second(slot);

/** The function that it returns always gives a truthy value. */
const writer =
  (write: (slot: number, value: never) => void, mark: (slot: number) => unknown) =>
  (slot: number, value: unknown): unknown => {
    write(slot, value as never);
    return mark(slot);
  };

const guarded =
  (write: (slot: number, value: unknown) => unknown, accepts: (value: unknown) => boolean, noSlot: number) =>
  (slot: number, value: unknown): unknown =>
    slot < noSlot && accepts(value) && write(slot, value);

const accessors = (
  read: (slot: number) => unknown,
  tryWrite: (slot: number, value: unknown) => unknown,
  readSlowly: SlowPath['read'],
  writeSlowly: SlowPath['write'],
): PropertyDescriptor => ({
  enumerable: true,
  get(this: Row) {
    return read(this.$slot) ?? readSlowly(this);
  },
  set(this: Row, value: unknown) {
    if (!tryWrite(this.$slot, value)) writeSlowly(this, value);
  },
});
