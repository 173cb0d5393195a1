import { DOMAdapter } from 'pixi.js';
import { isSuccess, readAtMost } from '../../src/for-plugins.ts';
import { abridged, reasonOf } from './asset-error.ts';
import { DownloadError, waitAfter } from './retry.ts';

const MAX_BYTES = 256 * 2 ** 20;
/** Browsers fail requests outright when some thousands are open. */
const MAX_OPEN = 32;

/** The content of a file. */
export type Bytes = Uint8Array<ArrayBuffer>;

interface Download {
  readonly bytes: Promise<Bytes>;
  readonly controller: AbortController;
  readers: number;
}

/** Fetches files, once for all who want one at the same time, and says exactly why one cannot be had. */
export class Downloader {
  readonly #underWay = new Map<string, Download>();
  readonly #bypassingCache = new Set<string>();
  readonly #queue: (() => void)[] = [];
  readonly #timeout: number;
  #open = 0;
  /** Shared, since a request may be waiting in the browser behind others that are arriving well. */
  #lastHeard = 0;

  constructor(timeout: number) {
    this.#timeout = timeout;
  }

  /** The request is cancelled once the signals of all its readers have aborted. */
  read(url: string, signal: AbortSignal): Promise<Bytes> {
    signal.throwIfAborted();
    const download = this.#underWay.get(url) ?? this.#start(url);
    download.readers++;
    const leave = () => {
      if (--download.readers > 0) return;
      if (this.#underWay.get(url) === download) this.#underWay.delete(url);
      download.controller.abort();
    };
    signal.addEventListener('abort', leave, { once: true });
    return download.bytes.finally(() => {
      signal.removeEventListener('abort', leave);
      if (!signal.aborted) leave();
    });
  }

  /** Sends the next request for this URL past the browser's cache, which may be holding the bad answer. */
  bypassCache(url: string): void {
    this.#bypassingCache.add(url);
  }

  #start(url: string): Download {
    const controller = new AbortController();
    const download = { bytes: this.#inTurn(url, controller), controller, readers: 0 };
    this.#underWay.set(url, download);
    return download;
  }

  async #inTurn(url: string, controller: AbortController): Promise<Bytes> {
    if (this.#open < MAX_OPEN) this.#open++;
    else await new Promise<void>((resolve) => this.#queue.push(resolve));
    let timer: ReturnType<typeof setTimeout> | undefined;
    const watch = () => {
      const left = this.#lastHeard + this.#timeout - performance.now();
      if (left > 0) timer = setTimeout(watch, Math.min(left, 60_000));
      else controller.abort(new Error(`the server was silent for ${this.#timeout} ms`));
    };
    this.#lastHeard = performance.now();
    watch();
    try {
      return await this.#fetch(url, controller.signal);
    } finally {
      clearTimeout(timer);
      const next = this.#queue.shift();
      if (next) next();
      else this.#open--;
    }
  }

  async #fetch(url: string, signal: AbortSignal): Promise<Bytes> {
    const shown = abridged(url);
    const broken = (cause: unknown): never => {
      const advice = signal.aborted ? '' : ' Check the connection and, on another origin, its CORS headers.';
      throw new Error(`${shown} did not arrive (${reasonOf(cause)}).${advice}`, { cause });
    };
    const cache = this.#bypassingCache.delete(url) ? 'reload' : 'default';
    const response = await DOMAdapter.get().fetch(url, { signal, cache }).catch(broken);
    if (!isSuccess(response)) {
      const status = `${response.status} ${response.statusText}`.trim();
      throw new DownloadError(`${shown} answered ${status}.`, waitAfter(response));
    }

    const tooLarge = () =>
      new DownloadError(`${shown} is over the limit of ${MAX_BYTES / 2 ** 20} MiB for one file.`);
    if (Number(response.headers.get('content-length')) > MAX_BYTES) throw tooLarge();
    const hear = (): void => {
      this.#lastHeard = performance.now();
    };
    const bytes = await readAtMost(response.body, MAX_BYTES, hear).catch(broken);
    if (!bytes) throw tooLarge();
    if (response.status === 0 && bytes.length === 0) throw new DownloadError(`${shown} is missing or empty.`);
    if (isFallbackPage(url, bytes)) {
      throw new DownloadError(
        `${shown} answered with an HTML page, as a development server does for a missing file. Check the path.`,
      );
    }
    return bytes;
  }
}

function isFallbackPage(url: string, bytes: Bytes): boolean {
  if (/^(data|blob):|\.x?html?([?#]|$)/i.test(url)) return false;
  const opening = new TextDecoder().decode(bytes.subarray(0, 1024)).replace(/<!--.*?-->/gs, '');
  return /^\s*<(!doctype\s+html|html|head|body|script|meta)[\s>]/i.test(opening);
}
