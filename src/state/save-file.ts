import { MAX_SLOTS } from '../world/entity.ts';
import { COLUMN_CLASSES } from '../world/field.ts';
import type { Column, NumberType } from '../world/field-types.ts';
import { isRecord, parsePlain, stringifyPlain } from '../world/plain-data.ts';
import { crc32 } from './crc32.ts';
import type { SaveData } from './save-data.ts';
import { expectSound, refuse, SaveError } from './save-error.ts';

// The layout, little-endian: the magic, then four 32-bit words (format version, file length, CRC-32 of all that
// follows it, manifest length), the manifest, and the arrays. The manifest is the SaveData as JSON, with each
// list of numbers replaced by a pointer into the arrays.

const MAGIC = 'BOLIDESV';
const FORMAT_VERSION = 1;
const VERSION_AT = 8;
const LENGTH_AT = 12;
const CHECKSUM_AT = 16;
const MANIFEST_LENGTH_AT = 20;
const HEADER_LENGTH = 24;
const MAX_SAVE_BYTES = 2 ** 30;

/** A list among the arrays. With `values`, the array holds positions in that list. */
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
  (Object.keys(COLUMN_CLASSES) as NumberType[]).find((type) => array instanceof COLUMN_CLASSES[type]) ??
  'f64';

function dictionaryOf(list: ArrayLike<unknown>): { array: Column; values: unknown[] } {
  const positions = new Map<unknown, number>();
  const array = Uint32Array.from(list, (value) => {
    if (!positions.has(value)) positions.set(value, positions.size);
    return positions.get(value) ?? 0;
  });
  return { array: positions.size <= 256 ? Uint8Array.from(array) : array, values: [...positions.keys()] };
}

export function encodeSave(save: SaveData): Uint8Array {
  const arrays: Uint8Array[] = [];
  let arraysLength = 0;
  const pack = (list: ArrayLike<unknown>): Pointer => {
    const { array, values } = ArrayBuffer.isView(list)
      ? { array: list as unknown as Column, values: undefined }
      : dictionaryOf(list);
    const pointer = { type: typeOf(array), at: arraysLength, length: array.length, values };
    arrays.push(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
    arraysLength += array.byteLength;
    return pointer;
  };
  const manifest = new TextEncoder().encode(stringifyPlain(mapLists(save, pack)));

  const length = HEADER_LENGTH + manifest.length + arraysLength;
  if (length > MAX_SAVE_BYTES)
    throw new RangeError('The save would pass the limit of 1 GiB; keep less in the world.');
  const bytes = new Uint8Array(length);
  const header = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode(MAGIC));
  let at = HEADER_LENGTH;
  for (const part of [manifest, ...arrays]) {
    bytes.set(part, at);
    at += part.length;
  }
  header.setUint32(VERSION_AT, FORMAT_VERSION, true);
  header.setUint32(LENGTH_AT, length, true);
  header.setUint32(MANIFEST_LENGTH_AT, manifest.length, true);
  header.setUint32(CHECKSUM_AT, crc32(bytes.subarray(MANIFEST_LENGTH_AT)), true);
  return bytes;
}

/** Checks the header, and returns the manifest's length. */
function readHeader(bytes: Uint8Array): number {
  if (!(bytes instanceof Uint8Array))
    refuse('it is not a Uint8Array; pass the bytes that game.save returned');
  if (bytes.length > MAX_SAVE_BYTES) refuse('it is over the limit of 1 GiB; check that it is the right file');
  if (!MAGIC.startsWith(String.fromCharCode(...bytes.subarray(0, MAGIC.length)))) {
    refuse('it is not a Bolide save; check that it is the right file');
  }
  if (bytes.length < HEADER_LENGTH) refuse(`it is cut short, at ${bytes.length} bytes; use another copy`);
  const word = (at: number): number => new DataView(bytes.buffer, bytes.byteOffset).getUint32(at, true);
  if (word(VERSION_AT) > FORMAT_VERSION) {
    refuse(
      `its format is version ${word(VERSION_AT)} and this Bolide reads up to ${FORMAT_VERSION}; update the game`,
    );
  }
  if (bytes.length < word(LENGTH_AT)) {
    refuse(`it is cut short, at ${bytes.length} of ${word(LENGTH_AT)} bytes; use another copy`);
  }
  expectSound(word(VERSION_AT) > 0 && bytes.length === word(LENGTH_AT), 'its header');
  expectSound(word(CHECKSUM_AT) === crc32(bytes.subarray(MANIFEST_LENGTH_AT)), 'its checksum does not match');
  return word(MANIFEST_LENGTH_AT);
}

export function decodeSave(bytes: Uint8Array): SaveData {
  const arraysStart = HEADER_LENGTH + readHeader(bytes);
  let next = 0;
  const unpack = ({ type, at, length, values }: Pointer): ArrayLike<unknown> => {
    // Arrays must follow one another, so a small file cannot point at the same bytes a million times.
    expectSound(
      Object.hasOwn(COLUMN_CLASSES, type) && at === next && length >= 0 && length <= MAX_SLOTS,
      'an array',
    );
    next += length * COLUMN_CLASSES[type].BYTES_PER_ELEMENT;
    expectSound(arraysStart + next <= bytes.length, 'an array');
    const array = new COLUMN_CLASSES[type](
      new Uint8Array(bytes.subarray(arraysStart + at, arraysStart + next)).buffer,
    );
    return values ? Array.from(array, (position) => values[position]) : array;
  };
  try {
    const manifest = parsePlain(new TextDecoder().decode(bytes.subarray(HEADER_LENGTH, arraysStart)));
    expectSound(isRecord(manifest) && Number.isSafeInteger(manifest.version), 'its manifest');
    return mapLists(manifest as unknown as SaveData, unpack);
  } catch (error) {
    throw error instanceof SaveError
      ? error
      : refuse('it is damaged (its manifest); use another copy', error);
  }
}
