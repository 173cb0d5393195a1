import { isSuccess, readAtMost } from '../../../src/for-plugins.ts';
import { MAX_BYTES } from './limits.ts';

/** Downloads a file, and stops as soon as it passes the size limit. */
export async function fetchBytes(url: string, signal: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(url, { signal });
  if (!isSuccess(response))
    throw new Error(`the server answered ${response.status}; check the alias or the path`);
  const bytes = await readAtMost(response.body, MAX_BYTES);
  if (bytes) return bytes;
  throw new Error(`it is larger than ${MAX_BYTES / 2 ** 20} MB; simplify it, or use a bitmap`);
}
