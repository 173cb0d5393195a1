import { Decompress, decompress } from 'fzstd';
import { readAtMost } from '../../../src/for-plugins.ts';

export const COMPRESSIONS = ['zlib', 'gzip', 'zstd'] as const;

/** fzstd copies its whole window for each block of a stream. */
const MAX_ZSTD_WINDOW_BITS = 23;

/** Unpacks data, or gives undefined as soon as it would be more than `maxBytes`. Throws if it is damaged. */
export async function unpack(
  bytes: Uint8Array<ArrayBuffer>,
  compression: (typeof COMPRESSIONS)[number],
  maxBytes: number,
): Promise<Uint8Array | undefined> {
  if (compression === 'zstd') return unpackZstd(bytes, maxBytes);
  // Tiled reads either kind under either name.
  const { readable, writable } = new DecompressionStream(bytes[0] === 0x1f ? 'gzip' : 'deflate');
  const writer = writable.getWriter();
  // The reader gets the same errors.
  Promise.all([writer.write(bytes), writer.close()]).catch(() => {});
  return readAtMost(readable, maxBytes);
}

/** fzstd makes room for whatever a frame's header claims, so the header is checked first. */
function unpackZstd(bytes: Uint8Array, maxBytes: number): Uint8Array | undefined {
  const { size, windowBits, length } = firstFrame(bytes);
  if (length !== bytes.length) throw new Error('it is not one whole zstd frame');
  if (size !== undefined) return size > maxBytes ? undefined : decompress(bytes);
  if (windowBits > MAX_ZSTD_WINDOW_BITS) throw new Error('its zstd window is over 8 MiB');
  const unpacked = new Uint8Array(maxBytes);
  let end = 0;
  try {
    new Decompress((block) => {
      end += block.length;
      unpacked.set(block, end - block.length);
    }).push(bytes, true);
  } catch (error) {
    if (end > maxBytes) return undefined;
    throw error;
  }
  return unpacked.subarray(0, end);
}

/** What a zstd frame says that it unpacks to, if it says, and where it ends. */
function firstFrame(bytes: Uint8Array): { size: number | undefined; windowBits: number; length: number } {
  const numberAt = (at: number, length: number): number =>
    bytes.subarray(at, at + length).reduceRight((sum, byte) => sum * 256 + byte, 0);
  if (numberAt(0, 4) !== 0xfd2fb528) throw new Error('it does not begin as zstd does');
  const flags = bytes[4];
  const isOneSegment = (flags >> 5) & 1;
  const sizeLength = [isOneSegment, 2, 4, 8][flags >> 6];
  const sizeAt = 6 - isOneSegment + [0, 1, 2, 4][flags & 3];
  let at = sizeAt + sizeLength;
  for (let header = 0; !(header & 1) && at < bytes.length; ) {
    header = numberAt(at, 3);
    const isOneRepeatedByte = (header & 6) === 2;
    at += 3 + (isOneRepeatedByte ? 1 : header >> 3);
  }
  return {
    size: sizeLength === 0 ? undefined : numberAt(sizeAt, sizeLength) + (sizeLength === 2 ? 256 : 0),
    windowBits: 10 + (bytes[5] >> 3),
    length: at + (flags & 4 ? 4 : 0),
  };
}
