/** A browser may start to read a download well after the click, as when it first asks where to put it. */
const KEEP_URL_MS = 60_000;

/** Hands bytes, or text as UTF-8, to the player as a download with this file name. */
export function downloadFile(name: string, contents: Uint8Array | string): void {
  if (typeof document === 'undefined') {
    throw new Error('downloadFile needs a page; in Node, use writeFile from node:fs.');
  }
  const isText = typeof contents === 'string';
  if (typeof name !== 'string' || !(isText || contents instanceof Uint8Array)) {
    throw new TypeError('downloadFile takes a file name, then a Uint8Array or a string.');
  }
  // With any other type, a browser may add an extension of its own.
  const blob = new Blob([isText ? contents : new Uint8Array(contents)], { type: 'application/octet-stream' });
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}
