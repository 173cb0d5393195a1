import { fetchBytes } from './files/fetch-bytes.ts';
import { Picture } from './picture.ts';
import type { Tiles } from './raster/tiles.ts';

/** One file, from the moment that it is asked for. */
export interface Loading {
  readonly url: string;
  /** Resolves once there is a `picture` or an `error`, or nobody wants either. */
  settled: Promise<void>;
  picture?: Picture;
  error?: Error;
  users: number;
  readonly abort: AbortController;
}

/** A source as it is named in messages: a data URL can be megabytes long. */
const nameOf = (source: string): string => `"${source.length > 120 ? `${source.slice(0, 120)}…` : source}"`;

/** A malformed address is left as it is, for `fetch` to refuse. */
const absolute = (address: string): string =>
  Object.assign(document.createElement('a'), { href: address }).href;

/** The files in use: each fetched and read once for its URL, and freed with its last user. */
export class Pictures {
  readonly #byUrl = new Map<string, Loading>();
  readonly #tiles: Tiles;
  readonly #urlOfAlias: (alias: string) => string | undefined;

  constructor(tiles: Tiles, urlOfAlias: (alias: string) => string | undefined) {
    this.#tiles = tiles;
    this.#urlOfAlias = urlOfAlias;
  }

  get size(): number {
    return this.#byUrl.size;
  }

  /** Counts one more user of a file, and starts to load it if it is the first. */
  hold(source: string): Loading {
    const address = this.#urlOfAlias(source) ?? source;
    const isUrl = /[./:]/.test(address);
    const url = isUrl ? absolute(address) : address;
    let loading = this.#byUrl.get(url);
    if (!loading) {
      loading = { url, users: 0, abort: new AbortController(), settled: Promise.resolve() };
      this.#byUrl.set(url, loading);
      loading.settled = this.#load(loading, source, isUrl);
    }
    loading.users++;
    return loading;
  }

  release(loading: Loading): void {
    if (--loading.users === 0) this.#free(loading);
  }

  destroy(): void {
    for (const loading of this.#byUrl.values()) this.#free(loading);
  }

  async #load(loading: Loading, source: string, isUrl: boolean): Promise<void> {
    const { signal } = loading.abort;
    try {
      if (!isUrl) throw new Error('it is neither a URL nor an alias that the assets() plugin knows');
      const picture = await Picture.read(await fetchBytes(loading.url, signal), new URL(loading.url).hash);
      if (signal.aborted) return picture.destroy();
      loading.picture = picture;
      if (picture.omitted.length > 0) {
        console.warn(`The SVG ${nameOf(source)} is drawn without ${picture.omitted.slice(0, 8).join(', ')}.`);
      }
    } catch (cause) {
      if (signal.aborted) return;
      const why = (cause instanceof Error ? cause.message : String(cause)).replace(/\.$/, '');
      loading.error = new Error(`The SVG ${nameOf(source)} cannot be drawn: ${why}.`, { cause });
      // Whoever asks next tries again.
      this.#byUrl.delete(loading.url);
    }
  }

  #free(loading: Loading): void {
    if (loading.abort.signal.aborted) return;
    loading.abort.abort();
    if (this.#byUrl.get(loading.url) === loading) this.#byUrl.delete(loading.url);
    if (!loading.picture) return;
    this.#tiles.drop(loading.picture);
    loading.picture.destroy();
  }
}
