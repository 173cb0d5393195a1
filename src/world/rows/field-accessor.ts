import type { ChangeLog } from '../changes/change-log.ts';
import type { Column, NumberType } from '../components/field-types.ts';
import type { Field } from '../components/schema.ts';
import { type CellAccess, cellAccess } from '../storage/column-access.ts';
import type { InternTable } from '../storage/intern-table.ts';
import { NO_SLOT, type Row } from './row.ts';

// A row is about as fast as a plain object where V8 inlines these accessors and takes their arrays for constants. So:
//
// - The arrays are parameters that are never reassigned. New arrays need new accessors.
// - The accessors are short, because V8 inlines only so much code into one system. That is also why they spell out
//   `NO_SLOT` (2097152) and the size of a page (10 bits): reading an import costs a check that it has been set.

/** What an accessor does when its row is cut off, or its value needs a closer look. */
export interface SlowPath {
  read(this: void, row: Row): unknown;
  write(this: void, row: Row, value: unknown): void;
}

/** The bits that surely fit. There are four classes of array here, which is the most that V8 handles quickly. */
const INTEGER_MASKS: Partial<Record<NumberType, number>> = {
  u8: 0xff,
  u16: 0xffff,
  u32: 0x7fffffff,
  i32: -1,
};

/** A row's property for one field, on the given arrays. */
export function fieldAccessor(
  { codec, rule, takesFinite }: Field,
  column: Column,
  { marks, pages }: ChangeLog,
  table: InternTable,
  slow: SlowPath,
): PropertyDescriptor {
  const isFreeNumber = codec.kind === 'number' && !rule;
  if (takesFinite || (isFreeNumber && codec.storage === 'f64')) {
    return floatAccessor(column, marks, pages, slow.read, slow.write);
  }
  const cell = cellAccess(codec.storage, column);
  const { read, write }: CellAccess<unknown> = codec.isPlain
    ? (cell as CellAccess<unknown>)
    : {
        read: (slot) => (slot === NO_SLOT ? undefined : codec.decode(cell.read(slot), table)),
        write: (slot, value) => cell.write(slot, codec.encode(value, table)),
      };
  const accepts = rule ? withRule(codec.accepts, rule) : codec.accepts;
  const checked = checkedAccessor(read, write, accepts, marks, pages, slow.read, slow.write);
  const mask = isFreeNumber ? INTEGER_MASKS[codec.storage] : undefined;
  if (mask === undefined) return checked;
  return integerAccessor(column, marks, pages, mask, slow.read, checked.set as (value: unknown) => void);
}

/** A row's property that always goes by the entity's handle. */
export const slowAccessor = ({ read, write }: SlowPath): PropertyDescriptor => ({
  get(this: Row) {
    return read(this);
  },
  set(this: Row, value: unknown) {
    write(this, value);
  },
});

const withRule =
  (accepts: (value: unknown) => boolean, rule: (value: never) => true | string) =>
  (value: unknown): boolean =>
    accepts(value) && rule(value as never) === true;

/** For the commonest field: a float that takes every finite number. */
const floatAccessor = (
  column: Column,
  marks: Uint8Array,
  pages: Uint8Array,
  readSlowly: SlowPath['read'],
  writeSlowly: SlowPath['write'],
): PropertyDescriptor => ({
  enumerable: true,
  configurable: true,
  get(this: Row) {
    return column[this.$slot] ?? readSlowly(this);
  },
  set(this: Row, value: unknown) {
    const slot = this.$slot;
    if (typeof value === 'number' && value * value < 1e76 && slot < 2097152) {
      column[slot] = value;
      marks[slot] = 1;
      pages[slot >>> 10] = 1;
    } else writeSlowly(this, value);
  },
});

/** For an integer with no rule of its own. A value outside the mask goes to `setChecked`. */
const integerAccessor = (
  column: Column,
  marks: Uint8Array,
  pages: Uint8Array,
  mask: number,
  readSlowly: SlowPath['read'],
  setChecked: (this: Row, value: unknown) => void,
): PropertyDescriptor => ({
  enumerable: true,
  configurable: true,
  get(this: Row) {
    return column[this.$slot] ?? readSlowly(this);
  },
  set(this: Row, value: unknown) {
    const slot = this.$slot;
    if (typeof value === 'number' && (value & mask) === value && slot < 2097152) {
      column[slot] = value;
      marks[slot] = 1;
      pages[slot >>> 10] = 1;
    } else setChecked.call(this, value);
  },
});

const checkedAccessor = (
  read: CellAccess<unknown>['read'],
  write: CellAccess<unknown>['write'],
  accepts: (value: unknown) => boolean,
  marks: Uint8Array,
  pages: Uint8Array,
  readSlowly: SlowPath['read'],
  writeSlowly: SlowPath['write'],
): PropertyDescriptor => ({
  enumerable: true,
  configurable: true,
  get(this: Row) {
    return read(this.$slot) ?? readSlowly(this);
  },
  set(this: Row, value: unknown) {
    const slot = this.$slot;
    if (slot < 2097152 && accepts(value)) {
      write(slot, value);
      marks[slot] = 1;
      pages[slot >>> 10] = 1;
    } else writeSlowly(this, value);
  },
});
