import { isSuccess, readAtMost } from '../../src/for-plugins.ts';
import type { AssetsApi } from '../assets/index.ts';

/** Decoded, a compressed file takes ten to twenty times its size. */
const MAX_BYTES = 64 * 2 ** 20;

/** The bytes of an alias or URL: through the `assets` plugin if there is one, which may hold them already. */
export async function readFile(
  name: string,
  assets: AssetsApi | undefined,
  signal: AbortSignal,
): Promise<Uint8Array> {
  if (assets) return heldBytes(name, assets) ?? assets.bytes(name);
  const response = await fetch(name, { signal });
  if (!isSuccess(response)) throw new Error(`the server answered ${response.status}; check the path.`);
  if (response.headers.get('content-type')?.startsWith('text/html')) {
    throw new Error('the server sent an HTML page; check the path. An alias needs the assets() plugin.');
  }
  return (await readAtMost(response.body, MAX_BYTES)) ?? tooLarge();
}

/** Decodes a copy of the bytes, since decoding takes its buffer away. */
export async function decode(context: BaseAudioContext, bytes: Uint8Array): Promise<AudioBuffer> {
  if (bytes.length === 0) throw new Error('the file is empty.');
  if (bytes.length > MAX_BYTES) tooLarge();
  return context.decodeAudioData(bytes.slice().buffer).catch((cause) => {
    throw new Error('it is damaged, or in a format that this browser cannot decode; try MP3 or WAV.', {
      cause,
    });
  });
}

function tooLarge(): never {
  throw new Error(`it is larger than ${MAX_BYTES / 2 ** 20} MiB; shorten it.`);
}

function heldBytes(name: string, assets: AssetsApi): Uint8Array | undefined {
  try {
    const held = assets.get(name);
    return held instanceof Uint8Array ? held : undefined;
  } catch {
    return undefined;
  }
}
