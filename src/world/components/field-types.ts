import type { Entity } from '../entities/entity.ts';

interface NumberColumns {
  f32: Float32Array;
  f64: Float64Array;
  i8: Int8Array;
  u8: Uint8Array;
  i16: Int16Array;
  u16: Uint16Array;
  i32: Int32Array;
  u32: Uint32Array;
}

/** The kinds of number that a field can hold, named for their typed arrays: `'f32'`, `'u8'` and so on. */
export type NumberType = keyof NumberColumns;
export type Column = NumberColumns[NumberType];

/** The type of a field that holds a list or an object; made by `data`. */
export interface DataType<T = unknown> {
  readonly initial: T;
}

/**
 * A field type for plain data of any length, such as a list of points. Values are frozen and interned:
 * equal ones are stored once, and the way to change one is to set another.
 */
export const data = <T>(initial: T): DataType<T> => ({ initial });

/** What a field holds: a kind of number, `'bool'`, `'entity'`, `'string'`, one of a list of names, or `data()`. */
export type FieldType = NumberType | 'bool' | 'entity' | 'string' | readonly string[] | DataType;

/** Field names and their types. */
export type Fields = { readonly [name: string]: FieldType };

type FieldValue<T> = T extends NumberType
  ? number
  : T extends 'bool'
    ? boolean
    : T extends 'entity'
      ? Entity
      : T extends 'string'
        ? string
        : T extends readonly (infer Name)[]
          ? Name
          : T extends DataType<infer Data>
            ? Data
            : never;

/** The plain object that a set of fields describes. */
export type Values<F extends Fields> = { -readonly [Name in keyof F]: FieldValue<F[Name]> } & {};

/** A column of entity handles. */
export interface EntityColumn {
  [slot: number]: Entity;
  readonly length: number;
}

type FieldColumn<T> = T extends NumberType
  ? NumberColumns[T]
  : T extends 'entity'
    ? EntityColumn
    : T extends 'bool' | readonly string[]
      ? Uint8Array
      : Readonly<Uint32Array>;

/**
 * A component's typed arrays, indexed by slot. A boolean is 0 or 1, and a name from a list is its position
 * there. A string or `data()` is an id that is equal where the values are; read those with `world.get`.
 */
export type Columns<F extends Fields> = { readonly [Name in keyof F]: FieldColumn<F[Name]> };

/** Columns that may only be read. */
export type ReadonlyColumns<F extends Fields> = {
  readonly [Name in keyof F]: Readonly<FieldColumn<F[Name]>>;
};
