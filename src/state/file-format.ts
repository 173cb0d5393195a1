import { crc32 } from './crc32.ts';

// Every binary file opens alike: eight letters, then three little-endian 32-bit words (the format's version, the
// file's length, and the CRC-32 of the body), then the body.

const VERSION_AT = 8;
const HEADER_LENGTH = 20;

/** A kind of binary file, for `packFile` and `unpackFile`. */
export interface FileFormat {
  /** What messages call it: `'save'`. */
  readonly noun: string;
  /** The eight ASCII letters that it begins with. */
  readonly magic: string;
  /** The version that is written, and the newest that is read. */
  readonly version: number;
  readonly maxBytes: number;
  /** Throws the format's own error. The reason gives the cause, then the fix, with no full stop. */
  refuse(reason: string): never;
}

const limitOf = ({ maxBytes }: FileFormat): string => `the limit of ${maxBytes / 2 ** 20} MiB`;

/** Joins the parts of a body behind a header that gives the format, the length and a checksum. */
export function packFile(format: FileFormat, parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const length = parts.reduce((sum, part) => sum + part.length, HEADER_LENGTH);
  if (length > format.maxBytes) {
    throw new RangeError(`The ${format.noun} would pass ${limitOf(format)}; keep less in it.`);
  }
  const bytes = new Uint8Array(length);
  bytes.set(new TextEncoder().encode(format.magic));
  let at = HEADER_LENGTH;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  const words = Uint32Array.of(format.version, length, crc32(bytes.subarray(HEADER_LENGTH)));
  bytes.set(new Uint8Array(words.buffer), VERSION_AT);
  return bytes;
}

function bytesOf(format: FileFormat, file: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(file)) return new Uint8Array(file.buffer, file.byteOffset, file.byteLength);
  if (file instanceof ArrayBuffer) return new Uint8Array(file);
  return format.refuse('it is not bytes; pass a Uint8Array or an ArrayBuffer');
}

/** Refuses a file that is foreign, oversized, too new, cut short or damaged. Otherwise, returns a view of its body. */
export function unpackFile(
  format: FileFormat,
  file: Uint8Array | ArrayBuffer,
): { version: number; body: Uint8Array } {
  const bytes = bytesOf(format, file);
  const { length } = bytes;
  if (length > format.maxBytes)
    format.refuse(`it is over ${limitOf(format)}; check that it is the right file`);
  if (!format.magic.startsWith(String.fromCharCode(...bytes.subarray(0, VERSION_AT)))) {
    format.refuse(`it is not a Bolide ${format.noun}; check that it is the right file`);
  }
  if (length === 0) format.refuse('it is empty; use another copy');
  if (length < HEADER_LENGTH) format.refuse(`it is cut short, at ${length} bytes; use another copy`);

  const [version, fullLength, checksum] = new Uint32Array(
    new Uint8Array(bytes.subarray(VERSION_AT, HEADER_LENGTH)).buffer,
  );
  if (version > format.version) {
    format.refuse(
      `its format is version ${version} and this Bolide reads up to ${format.version}; update the game`,
    );
  }
  if (length < fullLength) {
    format.refuse(`it is cut short, at ${length} of ${fullLength} bytes; use another copy`);
  }
  const body = bytes.subarray(HEADER_LENGTH);
  if (version === 0 || length > fullLength) format.refuse('it is damaged (its header); use another copy');
  if (checksum !== crc32(body)) {
    format.refuse('it is damaged (its checksum does not match); use another copy');
  }
  return { version, body };
}
