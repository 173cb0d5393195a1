import { Loader, type ResolvedAsset, Texture } from 'pixi.js';
import { abridged } from './asset-error.ts';
import type { Bytes, Downloader } from './downloader.ts';
import type { Source } from './manifest.ts';
import { BY_CONTENT, parserFor, parserOfContent } from './parsers/choose-parser.ts';
import { parsersOver } from './parsers/parsers.ts';
import { stopSmoothing } from './sampling.ts';
import { unbindSource } from './unbind-source.ts';

/** The files that one runtime has loaded or is loading. */
export class FileCache {
  readonly #files = new Map<string, AssetFile>();
  readonly #objectIds = new WeakMap<object, number>();
  #objectCount = 0;
  readonly downloader: Downloader;
  isPixelArt = false;

  constructor(downloader: Downloader) {
    this.downloader = downloader;
  }

  /** Starts loading the source unless someone has, and counts one more holder of it. */
  acquire(source: Source): AssetFile {
    const parser = parserFor(source);
    const key = this.#keyOf(source, parser);
    let file = this.#files.get(key);
    if (!file) {
      file = new AssetFile({ ...source, parser, loadParser: undefined }, this, () => {
        if (this.#files.get(key) === file) this.#files.delete(key);
      });
      this.#files.set(key, file);
    }
    return file.retain();
  }

  /** From now on, images are not smoothed: those that have loaded too. */
  usePixelArt(): void {
    if (this.isPixelArt) return;
    this.isPixelArt = true;
    for (const file of this.#files.values()) file.showAsPixelArt();
  }

  /** One URL read in two ways is two files. AssetPack's tags do not affect the reading. */
  #keyOf({ src, data }: Source, parser: string): string {
    const { tags: _, ...options } = parser === 'bytes' ? { tags: undefined } : (data ?? {});
    return JSON.stringify([parser, src, options], (_key, value) => {
      if (!(value instanceof Object) || Array.isArray(value) || value.constructor === Object) return value;
      if (!this.#objectIds.has(value)) this.#objectIds.set(value, this.#objectCount++);
      return this.#objectIds.get(value);
    });
  }
}

/** One parsed file, with the files that it needs. It is freed when its last holder releases it. */
export class AssetFile {
  readonly loading: Promise<unknown>;
  isLoaded = false;
  value: unknown;
  readonly #source: Source;
  readonly #forget: () => void;
  readonly #controller = new AbortController();
  readonly #needs: AssetFile[] = [];
  readonly #links: string[] = [];
  /** A loader for each file: Pixi's cache, keyed by URL and uncounted, then holds this file alone. */
  readonly #loader = new Loader();
  #parser: string | undefined;
  #holders = 0;

  constructor(source: Source, files: FileCache, forget: () => void) {
    this.#source = source;
    this.#forget = forget;
    this.loading = this.#load(files);
    this.loading.catch(() => {
      forget();
      if (!this.#controller.signal.aborted) files.downloader.bypassCache(source.src);
    });
  }

  retain(): this {
    this.#holders++;
    return this;
  }

  /** Stops smoothing an image, unless it is drawn from an SVG or its asset asks for a `scaleMode`. */
  showAsPixelArt(): void {
    if (this.#parser !== 'texture' || this.#source.data?.scaleMode) return;
    if (this.value instanceof Texture) stopSmoothing(this.value.source);
  }

  /** Freeing waits a microtask, so that what one scene releases and the next holds at once is kept. */
  release(): void {
    if (--this.#holders > 0) return;
    queueMicrotask(() => {
      if (this.#holders > 0 || this.#controller.signal.aborted) return;
      this.#forget();
      this.#controller.abort();
      void this.#free();
    });
  }

  async #load(files: FileCache): Promise<unknown> {
    const loader = this.#loader;
    const { src, data } = this.#source;
    const isUntyped = this.#source.parser === BY_CONTENT;
    const bytes: Bytes | undefined = isUntyped
      ? await this.#need({ src, parser: 'bytes' }, files)
      : undefined;
    const parser = bytes ? parserOfContent(bytes) : this.#source.parser;
    loader.parsers.push(
      ...parsersOver({
        read: async () => bytes ?? files.downloader.read(src, this.#controller.signal),
        link: (content) => this.#links[this.#links.push(URL.createObjectURL(new Blob([content]))) - 1],
      }),
    );
    if (!loader.parsers.some((each) => each.load && (each.id ?? each.name) === parser)) {
      throw new Error(`no parser is named "${parser}". Import its Pixi extension before loading.`);
    }
    // Parsers load and unload the files that they need through their loader; here those are counted instead.
    loader.load = (sources: string | ResolvedAsset | (string | ResolvedAsset)[]) =>
      this.#need(sources, files);
    loader.unload = async () => {};
    const onError = (error: unknown) => {
      throw error; // As it is, before Pixi wraps it in a message of its own.
    };
    const asset = { ...this.#source, parser, data: data ?? {} };
    this.value = (await Loader.prototype.load.call(loader, [asset], { strategy: 'throw', onError }))[src];
    this.#parser = parser;
    this.isLoaded = true;
    if (files.isPixelArt) this.showAsPixelArt();
    return this.value;
  }

  // biome-ignore lint/suspicious/noExplicitAny: what Pixi's `Loader.load` returns
  async #need(sources: string | ResolvedAsset | (string | ResolvedAsset)[], files: FileCache): Promise<any> {
    this.#controller.signal.throwIfAborted();
    const loading = [sources].flat().map(async (each) => {
      const source = typeof each === 'string' ? { src: each } : each;
      const file = files.acquire({ ...source, src: new URL(source.src ?? '', this.#source.src).href });
      if (file.#reaches(this)) {
        file.release();
        throw new Error(`${abridged(this.#source.src)} needs itself, by way of the files that it names.`);
      }
      this.#needs.push(file);
      return [source.src, await file.loading];
    });
    const loaded = await Promise.all(loading);
    return Array.isArray(sources) ? Object.fromEntries(loaded) : loaded[0][1];
  }

  #reaches(file: AssetFile): boolean {
    return this === file || this.#needs.some((need) => need.#reaches(file));
  }

  async #free(): Promise<void> {
    const releaseNeeds = () => {
      for (const file of this.#needs.splice(0)) file.release();
    };
    try {
      // Cancels what it is waiting for.
      if (!this.isLoaded) releaseNeeds();
      await this.loading.catch(() => {});
      if (this.value instanceof Texture && this.value.source) unbindSource(this.value.source);
      await Loader.prototype.unload.call(this.#loader, this.#source);
    } finally {
      releaseNeeds();
      for (const link of this.#links) URL.revokeObjectURL(link);
    }
  }
}
