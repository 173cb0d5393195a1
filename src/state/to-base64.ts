/** Few enough to be the arguments of one call. */
const CHUNK_BYTES = 8192;

/** It has to be quick: a save uses it as its page closes, and Chromium ends a page that takes over half a second to leave. */
export function toBase64(bytes: Uint8Array & { toBase64?(): string }): string {
  if (bytes.toBase64) return bytes.toBase64();
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    // Spreading the bytes would go through their iterator, which is several times slower.
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + CHUNK_BYTES));
  }
  return btoa(text);
}
