import { checkRange } from '../../src/plugin-kit/index.ts';
import { isSaveInfo, type SaveStore, SaveStoreError } from './save-store.ts';

/** Where `httpStore` finds its server. */
export interface HttpStoreOptions {
  /** The address at which a `saveHandler` answers. In a page it may be relative. */
  readonly url: string | URL;
  /** Sent with each request, such as `Authorization`. A function is asked anew each time. */
  readonly headers?:
    | Record<string, string>
    | (() => Record<string, string> | Promise<Record<string, string>>);
  /** How long a call may take, with any waits that a busy server asks for. The default is 30. */
  readonly timeoutSeconds?: number;
}

interface Answer {
  readonly status: number;
  readonly type: string;
  readonly body: Uint8Array;
  /** The seconds to wait after a 429. */
  readonly retryAfter: number;
}

/** A browser finishes `keepalive` requests after their page has closed, up to this many bytes in all. */
const MAX_KEEPALIVE_BYTES = 64 * 1024;

const CODES: Record<number, SaveStoreError['code']> = {
  401: 'blocked',
  403: 'blocked',
  413: 'full',
  507: 'full',
};

const textOf = ({ body }: Answer): string => new TextDecoder().decode(body);

async function send(address: URL, request: RequestInit, keepalive: boolean): Promise<Answer> {
  const response = await fetch(address, { ...request, keepalive }).catch((error) => {
    // The page's other requests may have used up the bytes for `keepalive`.
    if (keepalive) return fetch(address, request);
    throw error;
  });
  return {
    status: response.status,
    type: response.headers.get('content-type') ?? '',
    body: new Uint8Array(await response.arrayBuffer()),
    retryAfter: Math.max(1, Number(response.headers.get('retry-after')) || 1),
  };
}

function refusal(url: URL, answer: Answer): SaveStoreError {
  const { status, type } = answer;
  // A login page or a development server's fallback answers 200, which must not pass for a kept save.
  const isExplained = status >= 400 && type.startsWith('text/plain');
  const detail = isExplained
    ? textOf(answer).slice(0, 200)
    : 'Check that this is the address of a save server.';
  return new SaveStoreError(
    CODES[status] ?? 'failed',
    `${url.origin}${url.pathname} answered ${status}. ${detail}`,
  );
}

function parseList(answer: Answer): unknown {
  try {
    return JSON.parse(textOf(answer));
  } catch {
    return undefined;
  }
}

function resolve(url: string | URL): URL {
  try {
    if (url) return new URL(url, 'location' in globalThis ? location.href : undefined);
  } catch {
    // Refused below, like a missing one.
  }
  throw new TypeError(`httpStore got the url "${url}"; give one such as "https://example.com/saves".`);
}

/** A store on a server, for saves that follow a player from one device to another. */
export function httpStore({ url: given, headers = {}, timeoutSeconds = 30 }: HttpStoreOptions): SaveStore {
  checkRange('httpStore() timeoutSeconds', Number(timeoutSeconds), 0.001, 3600);
  const url = resolve(given);

  async function ask(
    method: string,
    query: Record<string, string | number>,
    bytes?: Uint8Array,
  ): Promise<Answer> {
    const address = new URL(url);
    for (const [key, value] of Object.entries(query)) address.searchParams.set(key, String(value));
    const request = { method, headers: typeof headers === 'function' ? await headers() : headers };
    const signal = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
    const deadline = performance.now() + timeoutSeconds * 1000;
    try {
      const body = bytes && new Uint8Array(bytes);
      const keepalive =
        'document' in globalThis && method !== 'GET' && (body?.length ?? 0) <= MAX_KEEPALIVE_BYTES;
      for (;;) {
        const answer = await send(address, { ...request, body, signal, redirect: 'error' }, keepalive);
        const wait = answer.retryAfter * 1000;
        if (answer.status !== 429 || performance.now() + wait >= deadline) return answer;
        await new Promise((resolve) => setTimeout(resolve, wait));
      }
    } catch (cause) {
      const what = signal.aborted ? `did not answer within ${timeoutSeconds} s` : 'could not be reached';
      throw new SaveStoreError('failed', `${url.origin} ${what}; check the connection and try again.`, {
        cause,
      });
    }
  }

  function expectDone(answer: Answer): undefined {
    if (answer.status !== 204) throw refusal(url, answer);
  }

  return {
    async write(game, { name, time, tick }, bytes) {
      expectDone(await ask('PUT', { game, name, time, tick }, bytes));
    },
    async read(game, name) {
      const answer = await ask('GET', { game, name });
      return answer.status === 200 && answer.type === 'application/octet-stream'
        ? answer.body
        : expectDone(answer);
    },
    async list(game) {
      const answer = await ask('GET', { game });
      const list = answer.status === 200 ? parseList(answer) : undefined;
      if (Array.isArray(list) && list.every(isSaveInfo)) return list;
      throw refusal(url, answer);
    },
    async delete(game, name) {
      expectDone(await ask('DELETE', { game, name }));
    },
  };
}
