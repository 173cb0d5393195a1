import type { Column, NumberType } from '../components/field-types.ts';

// V8 learns the classes of array at each place in the source that indexes one. Past four classes it gives up, and a
// write then takes about fifty times as long. So the cases below look alike, but each must have its own place.

export function readCell(type: NumberType, column: Column, slot: number): number {
  if (type === 'f32') return column[slot];
  if (type === 'f64' || type === 'u8' || type === 'u32') return column[slot];
  return column[slot];
}

export function writeCell(type: NumberType, column: Column, slot: number, value: number): void {
  if (type === 'f32') column[slot] = value;
  else if (type === 'f64' || type === 'u8' || type === 'u32') column[slot] = value;
  else column[slot] = value;
}

/** Reads and writes one column. Reading past its end gives undefined. */
export interface CellAccess<Value> {
  read(this: void, slot: number): Value;
  write(this: void, slot: number, value: Value): void;
}

/** The same as `readCell` and `writeCell`, as functions so small that V8 inlines them wherever they are called. */
export function cellAccess(type: NumberType, column: Column): CellAccess<number> {
  if (type === 'f32' || type === 'f64' || type === 'u8' || type === 'u32') {
    return { read: (slot) => column[slot], write: (slot, value) => (column[slot] = value) };
  }
  return { read: (slot) => column[slot], write: (slot, value) => (column[slot] = value) };
}
