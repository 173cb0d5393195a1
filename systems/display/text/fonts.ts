import { AbstractBitmapFont, Cache, CanvasTextMetrics } from 'pixi.js';
import type { ProblemReporter } from '../../../src/plugin-kit/index.ts';
import type { AssetHold, AssetsApi } from '../../assets/index.ts';
import { problemWith } from '../problem.ts';
import { type CacheEntry, RefCountedCache } from './ref-counted-cache.ts';

/** A bitmap font. One that is drawn from a browser's font gains glyphs when asked. */
export type Glyphs = AbstractBitmapFont<unknown> & { ensureCharacters?(text: string): void };

/** What the name in a `font` field stands for just now. */
export interface Font {
  readonly name: string;
  /** What Pixi knows it by. */
  family: string;
  /** The key under which Pixi would cache a bitmap font of that family. */
  bitmapKey: string;
  bitmap: Glyphs | undefined;
  /** How many of the page's loaded faces belong to it. */
  faces: number;
  /** Rises when text in this font would look different. */
  revision: number;
  isLoading: boolean;
  hold?: AssetHold;
}

const unquoted = (family: string): string =>
  family
    .trim()
    .replace(/^["']|["']$/g, '')
    .toLowerCase();

/** The fonts that entities name. Those that are assets are loaded on demand, and held while they are named. */
export class Fonts {
  readonly #fonts = new RefCountedCache<Font>((font) => font.hold?.release());
  readonly #findAssets: () => AssetsApi | undefined;
  readonly #problems: ProblemReporter;
  readonly #listening = new AbortController();
  #assetsRevision: number | undefined;
  #pageFaces = 0;
  #revision = 0;
  #isStale = false;

  constructor(findAssets: () => AssetsApi | undefined, problems: ProblemReporter) {
    this.#findAssets = findAssets;
    this.#problems = problems;
    const markStale = (): void => {
      this.#isStale = true;
    };
    document.fonts.addEventListener('loadingdone', markStale, { signal: this.#listening.signal });
  }

  swap(held: CacheEntry<Font> | undefined, name: string): CacheEntry<Font> {
    return this.#fonts.swap(held, name, () => {
      const font = {
        name,
        family: '',
        bitmapKey: '',
        bitmap: undefined,
        faces: 0,
        revision: 0,
        isLoading: false,
      };
      this.#resolve(font);
      return font;
    });
  }

  release(entry: CacheEntry<Font> | undefined): void {
    this.#fonts.release(entry);
  }

  /** Returns whether a font has arrived or gone. */
  update(): boolean {
    const { entries } = this.#fonts;
    if (entries.size === 0) return false;
    const assetsRevision = this.#findAssets()?.revision;
    // A face that was loaded before it was added to the page fires no event.
    const pageFaces = document.fonts.size;
    const isStale = this.#isStale || assetsRevision !== this.#assetsRevision || pageFaces !== this.#pageFaces;
    this.#isStale = false;
    this.#assetsRevision = assetsRevision;
    this.#pageFaces = pageFaces;
    const before = this.#revision;
    for (const { item } of entries.values())
      if (isStale || bitmapOf(item) !== item.bitmap) this.#resolve(item);
    return this.#revision !== before;
  }

  async ready(): Promise<void> {
    const entries = [...this.#fonts.entries.values()].filter(({ users }) => users > 0);
    await Promise.all(entries.map(({ item }) => item.hold?.ready));
  }

  sweep(): void {
    this.#fonts.sweep();
  }

  destroy(): void {
    this.#listening.abort();
    this.sweep();
  }

  #resolve(font: Font): void {
    const assets = this.#findAssets();
    if (!font.hold && assets?.has(font.name)) this.#load(font, assets);
    const asset = font.hold && assets ? loaded(assets, font.name) : undefined;
    const wasLoading = font.isLoading;
    const { family, bitmap, faces } = font;
    font.isLoading = font.hold !== undefined && asset === undefined && font.hold.errors.length === 0;
    font.family = font.hold ? this.#familyOf(font.name, asset) : font.name;
    font.bitmapKey = `${font.family}-bitmap`;
    font.bitmap = bitmapOf(font);
    const families = font.family.split(',').map(unquoted);
    font.faces = [...document.fonts].filter(
      (face) => face.status === 'loaded' && families.includes(unquoted(face.family)),
    ).length;
    // Pixi remembers the height of a font's lines, even if it measured a fallback.
    if (font.faces !== faces) CanvasTextMetrics.clearMetrics();
    if (
      font.family !== family ||
      font.bitmap !== bitmap ||
      font.faces !== faces ||
      font.isLoading !== wasLoading
    ) {
      font.revision = ++this.#revision;
    }
  }

  #load(font: Font, assets: AssetsApi): void {
    font.hold = assets.hold(font.name);
    font.hold.ready
      .then(() => {
        const asset = loaded(assets, font.name);
        if (asset === undefined || faceOf(asset) || asset instanceof AbstractBitmapFont) return;
        throw new Error('that asset is neither a web font nor a bitmap font.');
      })
      .catch((error) => this.#problems.report(problemWith(`The font "${font.name}"`, error)))
      .finally(() => {
        this.#isStale = true;
      });
  }

  #familyOf(alias: string, asset: unknown): string {
    if (!(asset instanceof AbstractBitmapFont)) return faceOf(asset)?.family ?? 'sans-serif';
    // Two files may give their fonts one name, so the alias is the safer of the two.
    const key = `${alias}-bitmap`;
    return Cache.has(key) && Cache.get(key) === asset ? alias : asset.fontFamily;
  }
}

const bitmapOf = ({ bitmapKey }: Font): Glyphs | undefined =>
  Cache.has(bitmapKey) ? Cache.get(bitmapKey) : undefined;

const faceOf = (asset: unknown): FontFace | undefined =>
  [asset].flat().find((face) => face instanceof FontFace);

function loaded(assets: AssetsApi, alias: string): unknown {
  try {
    return assets.get(alias);
  } catch {
    // Not yet, or never: the hold reports why.
    return undefined;
  }
}
