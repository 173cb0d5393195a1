import { type FileFormat, packFile, unpackFile } from '../../src/plugin-kit/index.ts';
import { deflate, inflate } from './compression.ts';
import { checkIntact, refuse } from './replay-error.ts';
import { bytesOfWords, Reader } from './sections.ts';

// The outside of a replay file: the header of every Bolide file, the length of the contents, and the contents packed.

/** For the file, and for its contents once unpacked. */
const MAX_BYTES = 128 * 2 ** 20;

const FORMAT: FileFormat = { noun: 'replay', magic: 'BOLIDERP', version: 2, maxBytes: MAX_BYTES, refuse };

/** Packs contents into a file. */
export async function seal(contents: Uint8Array): Promise<Uint8Array<ArrayBuffer>> {
  if (contents.length > MAX_BYTES) {
    throw new RangeError(
      'The replay would pass the limit of 128 MiB; record a shorter game or a smaller world.',
    );
  }
  return packFile(FORMAT, [bytesOfWords([contents.length]), await deflate(contents)]);
}

/** Checks a file, and returns its contents. */
export async function unseal(file: Uint8Array | ArrayBuffer): Promise<Uint8Array> {
  const { body } = unpackFile(FORMAT, file);
  const length = new Reader(body, 'its header').word();
  if (length > MAX_BYTES) refuse('it unpacks to over the limit of 128 MiB; check that it is the right file');
  const contents = await inflate(body.subarray(4), length);
  checkIntact(contents, 'it does not unpack to its stated length');
  return contents;
}
