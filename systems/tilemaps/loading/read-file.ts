import { isSuccess, readAtMost } from '../../../src/for-plugins.ts';
import { LIMITS } from '../model/limits.ts';

/** Gets the bytes of a file. */
export type ReadFile = (url: URL) => Promise<Uint8Array>;

const TIMEOUT_MS = 120_000;
const TOO_LARGE = `it is over the limit of ${LIMITS.fileBytes / 2 ** 20} MiB for one file.`;

/** Undefined in a browser. It is not imported, so that bundlers do not look for it. */
const nodeModule: NodeJS.Process['getBuiltinModule'] | undefined = globalThis.process?.getBuiltinModule;

/** Where a map's name points: from `basePath`, which is itself from the page, or in Node from the working folder. */
export function mapUrl(name: string, basePath: string | URL = '.'): URL {
  const resolve = (path: string, base: string | URL): URL => {
    if (/^(https?|file|data|blob):/i.test(path)) return new URL(path);
    const from = new URL(base);
    if (from.protocol !== 'file:' || !nodeModule) return new URL(path.replaceAll('\\', '/'), from);
    const { fileURLToPath, pathToFileURL } = nodeModule('node:url');
    return pathToFileURL(nodeModule('node:path').resolve(fileURLToPath(from), path.replaceAll('\\', '/')));
  };
  const home =
    globalThis.document?.baseURI ?? globalThis.location?.href ?? nodeModule?.('node:url').pathToFileURL('./');
  const folder = resolve(String(basePath), home);
  folder.pathname = folder.pathname.replace(/\/?$/, '/');
  return resolve(name, folder);
}

/** Reads a `file:` URL from the disk in Node, and fetches any other. */
export async function readFile(url: URL): Promise<Uint8Array> {
  if (url.protocol === 'file:' && nodeModule) return readFromDisk(url, nodeModule('node:fs/promises'));
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!isSuccess(response)) throw new Error(`${url} answered ${response.status}.`);
  const bytes = await readAtMost(response.body, LIMITS.fileBytes);
  if (!bytes) throw new Error(TOO_LARGE);
  return bytes;
}

async function readFromDisk(url: URL, disk: typeof import('node:fs/promises')): Promise<Uint8Array> {
  const stats = await disk.stat(url).catch((cause) => {
    throw cause.code === 'ENOENT' ? new Error(`there is no file at ${cause.path}.`, { cause }) : cause;
  });
  if (!stats.isFile()) throw new Error(`${url.pathname} is not a file.`);
  if (stats.size > LIMITS.fileBytes) throw new Error(TOO_LARGE);
  return disk.readFile(url);
}
