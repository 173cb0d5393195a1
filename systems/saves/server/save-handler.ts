import type { IncomingMessage, ServerResponse } from 'node:http';
import { checkRange } from '../../../src/plugin-kit/index.ts';
import { saveName } from '../save-name.ts';
import { isSaveInfo, type SaveStore, SaveStoreError } from '../save-store.ts';
import { RateLimit } from './rate-limit.ts';

/** Each upload is kept in memory until it is written, so an owner may have only this many under way for a game. */
const MAX_UPLOADS = 8;

/** How `saveHandler` keeps saves, and for whom. */
export interface SaveHandlerOptions {
  /** Where the saves go, such as `folderStore('saves')`. */
  readonly store: SaveStore;
  /** The names of the games that may save here. */
  readonly games: readonly string[];
  /** Says whose request this is, or gives undefined to refuse it. Each owner sees only their own saves. */
  readonly authenticate: (request: IncomingMessage) => string | undefined | Promise<string | undefined>;
  /** The largest save. The default is 16 MiB. */
  readonly maxBytes?: number;
  /** How many saves an owner may keep of each game. The default is 100. */
  readonly maxSaves?: number;
  /** How many requests an owner may make in a second, from 1 up. Five seconds' worth may come at once. The default is 20. */
  readonly requestsPerSecond?: number;
  /** Hears of the server's own failures, of which a client learns no detail. The default logs them. */
  readonly onError?: (error: unknown) => void;
}

/** A request that is turned down, with what its client is told. */
class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

type Reply = { status: number; type?: string; body?: string | Uint8Array };

const DONE: Reply = { status: 204 };

function nameIn(query: URLSearchParams): string {
  try {
    return saveName(query.get('name') ?? '');
  } catch (error) {
    throw new Refusal(400, (error as Error).message);
  }
}

async function readBody(request: IncomingMessage, maxBytes: number): Promise<Buffer> {
  // Node holds the body to this length, and fails the read if less comes.
  const length = Number(request.headers['content-length'] ?? Number.NaN);
  if (Number.isNaN(length)) throw new Refusal(411, 'Send the save with a Content-Length.');
  if (length > maxBytes)
    throw new Refusal(413, `The save is ${length} bytes; this server takes up to ${maxBytes}.`);
  const chunks = await request.toArray().catch(() => []);
  const body = Buffer.concat(chunks);
  if (body.length !== length) throw new Refusal(400, 'The save was cut short; send it again.');
  return body;
}

/** Makes the listener that answers `httpStore`, for `http.createServer` or a route of your own server. */
export function saveHandler(
  options: SaveHandlerOptions,
): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const {
    store,
    games,
    authenticate,
    maxBytes = 16 * 2 ** 20,
    maxSaves = 100,
    requestsPerSecond = 20,
    onError = console.error,
  } = options;
  if (typeof store?.write !== 'function' || !Array.isArray(games) || typeof authenticate !== 'function') {
    throw new TypeError('saveHandler needs a store, a list of games and an authenticate function.');
  }
  for (const [name, limit] of Object.entries({ maxBytes, maxSaves, requestsPerSecond })) {
    checkRange(`saveHandler() ${name}`, Number(limit), 1, Infinity);
  }
  const rateLimit = new RateLimit(requestsPerSecond);
  /** By owner and game, how many uploads are under way. */
  const uploads = new Map<string, number>();
  /** By owner and game, the latest write. One waits for another, so that two cannot both take the last place. */
  const writes = new Map<string, Promise<unknown>>();

  async function write(storeKey: string, query: URLSearchParams, request: IncomingMessage): Promise<Reply> {
    const count = (key: string): number => Number(query.get(key) || Number.NaN);
    const info = { name: nameIn(query), time: count('time'), tick: count('tick'), size: 0 };
    if (!isSaveInfo(info)) throw new Refusal(400, 'Give time and tick as whole numbers.');
    const bytes = await readBody(request, maxBytes);
    const keep = async (): Promise<void> => {
      const saves = await store.list(storeKey);
      if (saves.length >= maxSaves && !saves.some(({ name }) => name === info.name)) {
        throw new Refusal(507, `You have ${saves.length} saves, which is the most; delete one.`);
      }
      await store.write(storeKey, { ...info, size: bytes.length }, bytes);
    };
    const written = (writes.get(storeKey) ?? Promise.resolve()).then(keep, keep);
    writes.set(storeKey, written);
    await written.finally(() => writes.get(storeKey) === written && writes.delete(storeKey));
    return DONE;
  }

  async function upload(storeKey: string, query: URLSearchParams, request: IncomingMessage): Promise<Reply> {
    const count = uploads.get(storeKey) ?? 0;
    if (count >= MAX_UPLOADS) throw new Refusal(429, `Send at most ${MAX_UPLOADS} saves at once.`);
    uploads.set(storeKey, count + 1);
    try {
      return await write(storeKey, query, request);
    } finally {
      const left = (uploads.get(storeKey) ?? 0) - 1;
      if (left > 0) uploads.set(storeKey, left);
      else uploads.delete(storeKey);
    }
  }

  async function answer(request: IncomingMessage): Promise<Reply> {
    const owner = await authenticate(request);
    if (typeof owner !== 'string' || owner === '') throw new Refusal(401, 'Sign in to keep saves here.');
    if (!rateLimit.admit(owner))
      throw new Refusal(429, `Send at most ${requestsPerSecond} requests a second.`);
    const query = new URLSearchParams(/\?.*/s.exec(request.url ?? '')?.[0]);
    const game = query.get('game') ?? '';
    if (!games.includes(game))
      throw new Refusal(400, 'This server keeps no saves of that game; check its name.');
    const storeKey = JSON.stringify([owner, game]);

    if (request.method === 'PUT') return upload(storeKey, query, request);
    if (request.method === 'DELETE') return store.delete(storeKey, nameIn(query)).then(() => DONE);
    if (request.method !== 'GET') throw new Refusal(405, 'Use GET, PUT or DELETE.');
    if (!query.has('name'))
      return { status: 200, type: 'application/json', body: JSON.stringify(await store.list(storeKey)) };
    const body = await store.read(storeKey, nameIn(query));
    return body ? { status: 200, type: 'application/octet-stream', body } : DONE;
  }

  function explain(error: unknown): Reply {
    const type = 'text/plain; charset=utf-8';
    if (error instanceof Refusal) return { status: error.status, type, body: error.message };
    onError(error);
    return error instanceof SaveStoreError && error.code === 'full'
      ? { status: 507, type, body: 'The server has no room; try again later.' }
      : { status: 500, type, body: 'The server failed; try again.' };
  }

  return async (request, response) => {
    const { status, type, body } = await answer(request).catch(explain);
    const headers = { 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' };
    if (status === 429) response.setHeader('Retry-After', 1);
    response.writeHead(status, type ? { ...headers, 'Content-Type': type } : headers).end(body);
  };
}
