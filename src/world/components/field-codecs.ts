import { describe } from '../plain-data.ts';
import { checkData, internData } from '../storage/data-text.ts';
import type { InternTable } from '../storage/intern-table.ts';
import type { Column, DataType, FieldType, NumberType } from './field-types.ts';

export interface ColumnClass {
  new (source: number | ArrayBuffer): Column;
  readonly BYTES_PER_ELEMENT: number;
}

export const COLUMN_CLASSES = {
  f32: Float32Array,
  f64: Float64Array,
  i8: Int8Array,
  u8: Uint8Array,
  i16: Int16Array,
  u16: Uint16Array,
  i32: Int32Array,
  u32: Uint32Array,
} as Record<NumberType, ColumnClass>;

/** How values of one field type are checked, and turned into a column's numbers and back. */
export interface Codec {
  readonly storage: NumberType;
  readonly initial: unknown;
  /** A `'number'` or `'entity'` is stored as it is, a `'choice'` by position, an `'interned'` value by id. */
  readonly kind: 'number' | 'entity' | 'choice' | 'interned';
  /** Whether a value is stored as it is, so that `encode` and `decode` can be skipped. */
  readonly isPlain: boolean;
  /** What a value must be, to end the sentence "it must be …". */
  readonly expected: string;
  accepts(this: void, value: unknown): boolean;
  encode(value: unknown, table: InternTable): number;
  decode(stored: number, table: InternTable): unknown;
}

const same = (value: unknown): number => value as number;

const isNumber = (value: unknown): boolean => typeof value === 'number' && value <= Infinity;

const isWholeFrom =
  (least: number, most: number) =>
  (value: unknown): boolean =>
    Number.isInteger(value) && (value as number) >= least && (value as number) <= most;

/** Every codec is made here, so that all have one shape and V8 reads their properties quickly. */
function makeCodec(
  { storage, initial, kind, expected, accepts }: Omit<Codec, 'isPlain' | 'encode' | 'decode'>,
  encode: Codec['encode'] = same,
  decode: Codec['decode'] = same,
): Codec {
  return { storage, initial, kind, isPlain: encode === same, expected, accepts, encode, decode };
}

function numberCodec(storage: NumberType): Codec {
  const plain = { storage, initial: 0, kind: 'number' } as const;
  if (storage[0] === 'f') return makeCodec({ ...plain, expected: 'a number', accepts: isNumber });
  const span = storage.endsWith('32') ? 2 ** 32 : 1 << Number(storage.slice(1));
  const least = storage[0] === 'i' ? -span / 2 : 0;
  const most = least + span - 1;
  return makeCodec({
    ...plain,
    expected: `a whole number from ${least} to ${most}`,
    accepts: isWholeFrom(least, most),
  });
}

function choiceCodec(choices: readonly unknown[]): Codec {
  return makeCodec(
    {
      storage: 'u8',
      initial: choices[0],
      kind: 'choice',
      expected: `one of ${choices.map(describe).join(', ')}`,
      accepts: (value) => choices.includes(value),
    },
    (value) => choices.indexOf(value),
    (stored) => choices[Math.min(stored, choices.length - 1)],
  );
}

const entityCodec: Codec = makeCodec({
  storage: 'f64',
  initial: 0,
  kind: 'entity',
  expected: 'an entity or NO_ENTITY',
  accepts: isWholeFrom(0, Number.MAX_SAFE_INTEGER),
});

const stringCodec: Codec = makeCodec(
  {
    storage: 'u32',
    initial: '',
    kind: 'interned',
    expected: 'a string',
    accepts: (value) => typeof value === 'string',
  },
  (value, table) => table.intern(value as string),
  (id, table) => table.text(id),
);

function dataCodec({ initial }: DataType, label: string): Codec {
  const isList = Array.isArray(initial);
  return makeCodec(
    {
      storage: 'u32',
      initial,
      kind: 'interned',
      expected: isList ? 'an array' : 'plain data',
      accepts: (value) => value !== undefined && (!isList || Array.isArray(value)) && checkData(value, label),
    },
    internData,
    (id, table) => table.data(id),
  );
}

/** The codec of a field type; `label` names the field in errors. */
export function codecFor(type: FieldType, label: string): Codec {
  if (type === 'bool') return choiceCodec([false, true]);
  if (type === 'entity') return entityCodec;
  if (type === 'string') return stringCodec;
  if (typeof type === 'string' && Object.hasOwn(COLUMN_CLASSES, type)) return numberCodec(type);
  if (Array.isArray(type) && type.length > 0 && type.length <= 256) return choiceCodec([...type]);
  if (typeof type === 'object' && type !== null && 'initial' in type) return dataCodec(type, label);
  throw new TypeError(
    `${label} has the type ${describe(type)}; use one of ${Object.keys(COLUMN_CLASSES).join(', ')}, ` +
      'bool, entity, string, a list of 1 to 256 names, or data().',
  );
}
