import { COLUMN_CLASSES } from './components/field-codecs.ts';
import type { Column, NumberType } from './components/field-types.ts';
import { MAX_SLOTS } from './entities/entity.ts';

// Once a column has been handed out it never moves, so an array that a system holds stays the real one
// however the world grows. There are two ways to keep that promise:
//
// - A growing column sits on a resizable buffer. It takes only the memory it needs, but V8 rechecks its
//   length at each access, which makes a tight loop about three times as slow.
// - A full column is an ordinary array of the greatest length. It runs at full speed, and the operating
//   system backs only the pages that are touched, but it counts as some megabytes from the start.
//
// Small worlds get the first kind and large worlds the second.

/** From this many slots on, columns are handed out full. */
export const LARGE_WORLD = 4096;

export function growingColumn(storage: NumberType, length: number): Column {
  const Class = COLUMN_CLASSES[storage];
  const bytes = Class.BYTES_PER_ELEMENT;
  return new Class(new ArrayBuffer(length * bytes, { maxByteLength: MAX_SLOTS * bytes }));
}

export function fullColumn(storage: NumberType, values: Column): Column {
  const column = new COLUMN_CLASSES[storage](MAX_SLOTS);
  column.set(values);
  return column;
}

export function growColumn(column: Column, length: number): void {
  if (column.length < length) (column.buffer as ArrayBuffer).resize(length * column.BYTES_PER_ELEMENT);
}
