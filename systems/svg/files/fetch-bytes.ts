import { MAX_BYTES } from './limits.ts';

/** Downloads a file, and stops as soon as it passes the size limit. */
export async function fetchBytes(url: string, signal: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`the server answered ${response.status}; check the alias or the path`);
  const reader = response.body?.getReader();
  const chunks: BlobPart[] = [];
  let length = 0;
  while (reader) {
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
    length += value.length;
    if (length > MAX_BYTES) {
      await reader.cancel();
      throw new Error(`it is larger than ${MAX_BYTES / 2 ** 20} MB; simplify it, or use a bitmap`);
    }
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
