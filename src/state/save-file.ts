import { COLUMN_CLASSES } from '../world/components/field-codecs.ts';
import type { Column, NumberType } from '../world/components/field-types.ts';
import { MAX_SLOTS } from '../world/entities/entity.ts';
import { freezeDeeply, isRecord, keyFor, parsePlain, stringifyPlain } from '../world/plain-data.ts';
import { type FileFormat, packFile, unpackFile } from './file-format.ts';
import type { SaveData } from './save-data.ts';
import { checkIntact, refuse, refuseOnError } from './save-error.ts';

// The body is the manifest's length, the manifest, and the arrays. The manifest is the SaveData as JSON, with
// each long list replaced by a pointer into the arrays. See docs/save-format.md.

export const SAVE_FORMAT: FileFormat = {
  noun: 'save',
  magic: 'BOLIDESV',
  version: 1,
  maxBytes: 2 ** 30,
  refuse,
};

const MANIFEST_AT = 4;

/** A list among the arrays. With `values`, the array holds positions in that list; one past its end is a gap. */
interface Pointer {
  type: NumberType;
  at: number;
  length: number;
  values?: unknown[];
}

/** A copy of a save with each of its long lists converted. */
function mapLists(save: SaveData, convert: (list: never) => unknown): SaveData {
  const each = convert as (list: unknown) => never;
  const mapValues = <T>(record: Record<string, T>, map: (value: T) => T): Record<string, T> =>
    Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value)]));
  return {
    ...save,
    random: each(save.random),
    slots: each(save.slots),
    generations: each(save.generations),
    components: mapValues(save.components, (saved) => ({
      ...saved,
      slots: each(saved.slots),
      fields: mapValues(saved.fields, each),
    })),
    changes: save.changes.map((saved) => ({
      ...saved,
      entered: each(saved.entered),
      exited: each(saved.exited),
    })),
  };
}

const typeOf = (array: Column): NumberType =>
  Object.keys(COLUMN_CLASSES).find(
    (type) => array instanceof COLUMN_CLASSES[type as NumberType],
  ) as NumberType;

function arrayOf(list: ArrayLike<unknown>): { array: Column; values?: unknown[] } {
  if (ArrayBuffer.isView(list)) return { array: list as unknown as Column };
  const values: unknown[] = [];
  const positions = new Map<unknown, number>([[undefined, -1]]);
  const array = new Uint32Array(list.length);
  for (let row = 0; row < list.length; row++) {
    const key = keyFor(list[row]);
    if (!positions.has(key)) positions.set(key, values.push(list[row]) - 1);
    array[row] = positions.get(key) ?? 0;
  }
  return { array: values.length < 256 ? new Uint8Array(array) : array, values };
}

export function encodeSave(save: SaveData): Uint8Array<ArrayBuffer> {
  const arrays: Uint8Array[] = [];
  let arraysLength = 0;
  const pack = (list: ArrayLike<unknown>): Pointer => {
    const { array, values } = arrayOf(list);
    const pointer = { type: typeOf(array), at: arraysLength, length: array.length, values };
    arrays.push(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
    arraysLength += array.byteLength;
    return pointer;
  };
  const manifest = new TextEncoder().encode(stringifyPlain(mapLists(save, pack)));
  return packFile(SAVE_FORMAT, [new Uint8Array(Uint32Array.of(manifest.length).buffer), manifest, ...arrays]);
}

function decodeBody(body: Uint8Array): SaveData {
  const arraysAt = MANIFEST_AT + new DataView(body.buffer, body.byteOffset, body.length).getUint32(0, true);
  const arrays = body.subarray(arraysAt);
  let next = 0;
  const unpack = ({ type, at, length, values }: Pointer): ArrayLike<unknown> => {
    // Arrays must follow one another, so a small file cannot point at the same bytes a million times.
    checkIntact(Object.hasOwn(COLUMN_CLASSES, type) && at === next, 'an array');
    next += length * COLUMN_CLASSES[type].BYTES_PER_ELEMENT;
    checkIntact(Number.isInteger(length) && length >= 0 && next <= arrays.length, 'an array');
    const array = new COLUMN_CLASSES[type](arrays.slice(at, next).buffer);
    if (!values) return array;
    checkIntact(Array.isArray(values) && length <= MAX_SLOTS, 'an array');
    // Rows share these values, so a migration that edited one in place would edit it once for each row.
    freezeDeeply(values);
    const list = new Array<unknown>(length);
    for (let row = 0; row < length; row++) list[row] = values[array[row]];
    return list;
  };
  const manifest = parsePlain(new TextDecoder().decode(body.subarray(MANIFEST_AT, arraysAt)));
  checkIntact(
    isRecord(manifest) && typeof manifest.name === 'string' && Number.isSafeInteger(manifest.version),
    'its manifest',
  );
  return mapLists(manifest as unknown as SaveData, unpack);
}

export function decodeSave(file: Uint8Array | ArrayBuffer): SaveData {
  // In any encoding, and after any mark, JSON has its brace in the first four bytes.
  if (typeof file === 'string' || new Uint8Array(file?.slice?.(0, 4)).includes(0x7b)) {
    refuse('it is text; pass JSON to saveFromJson first');
  }
  const { body } = unpackFile(SAVE_FORMAT, file);
  return refuseOnError('it is damaged (its manifest); use another copy', () => decodeBody(body));
}
