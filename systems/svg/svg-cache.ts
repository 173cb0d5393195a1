import { fetchBytes } from './files/fetch-bytes.ts';
import type { TileCache } from './raster/tile-cache.ts';
import { SvgImage } from './svg-image.ts';

/** One file, from the moment that it is asked for. */
export interface CachedSvg {
  readonly url: string;
  /** Resolves once there is an `image` or an `error`, or nobody wants either. */
  settled: Promise<void>;
  image?: SvgImage;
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
export class SvgCache {
  readonly #byUrl = new Map<string, CachedSvg>();
  readonly #tiles: TileCache;
  readonly #urlOfAlias: (alias: string) => string | undefined;

  constructor(tiles: TileCache, urlOfAlias: (alias: string) => string | undefined) {
    this.#tiles = tiles;
    this.#urlOfAlias = urlOfAlias;
  }

  get size(): number {
    return this.#byUrl.size;
  }

  /** Counts one more user of a file, and starts to load it if it is the first. */
  retain(source: string): CachedSvg {
    const address = this.#urlOfAlias(source) ?? source;
    const isUrl = /[./:]/.test(address);
    const url = isUrl ? absolute(address) : address;
    let file = this.#byUrl.get(url);
    if (!file) {
      file = { url, users: 0, abort: new AbortController(), settled: Promise.resolve() };
      this.#byUrl.set(url, file);
      file.settled = this.#load(file, source, isUrl);
    }
    file.users++;
    return file;
  }

  release(file: CachedSvg): void {
    if (--file.users === 0) this.#free(file);
  }

  destroy(): void {
    for (const file of this.#byUrl.values()) this.#free(file);
  }

  async #load(file: CachedSvg, source: string, isUrl: boolean): Promise<void> {
    const { signal } = file.abort;
    try {
      if (!isUrl) throw new Error('it is neither a URL nor an alias that the assets() plugin knows');
      const image = await SvgImage.read(await fetchBytes(file.url, signal), new URL(file.url).hash);
      if (signal.aborted) return image.destroy();
      file.image = image;
      if (image.omitted.length > 0) {
        console.warn(`The SVG ${nameOf(source)} is drawn without ${image.omitted.slice(0, 8).join(', ')}.`);
      }
    } catch (cause) {
      if (signal.aborted) return;
      const why = (cause instanceof Error ? cause.message : String(cause)).replace(/\.$/, '');
      file.error = new Error(`The SVG ${nameOf(source)} cannot be drawn: ${why}.`, { cause });
      // Whoever asks next tries again.
      this.#byUrl.delete(file.url);
    }
  }

  #free(file: CachedSvg): void {
    if (file.abort.signal.aborted) return;
    file.abort.abort();
    if (this.#byUrl.get(file.url) === file) this.#byUrl.delete(file.url);
    if (!file.image) return;
    this.#tiles.drop(file.image);
    file.image.destroy();
  }
}
