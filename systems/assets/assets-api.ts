import type { AssetsBundle, AssetsManifest, Texture } from 'pixi.js';
import type { AssetError } from './asset-error.ts';

/** What a load does about a file that fails. */
export interface AssetFailureOptions {
  /** `throw` (the default) rejects, `skip` goes on without the file, `retry` tries again and then rejects. */
  readonly strategy?: 'throw' | 'skip' | 'retry';
  /** Further attempts, at most 100: by default 3 under `retry`, and none under `skip`. A missing file gets none. */
  readonly retryCount?: number;
  /** Milliseconds between attempts: 250 by default. A server's `Retry-After` can make it longer. */
  readonly retryDelay?: number;
  /** Hears of every failed attempt, whatever the strategy. */
  readonly onError?: (error: AssetError) => void;
}

/** The options of one load. Those about failure default to the plugin's. */
export interface AssetLoadOptions extends AssetFailureOptions {
  /** Called as each asset finishes or is skipped, with a fraction that rises to 1. */
  readonly onProgress?: (progress: number) => void;
  /** Fetches one file at a time, and only while no other load is under way. */
  readonly background?: boolean;
}

/** The options of `assets()`. */
export interface AssetsOptions extends AssetFailureOptions {
  /** A manifest in Pixi's format, or its URL. */
  readonly manifest?: AssetsManifest | string | URL;
  /** The folder that relative paths start from: by default the manifest's, or else the page's. */
  readonly basePath?: string | URL;
  /** Which of an asset's sources to take, best first. By default the best format and the screen's density. */
  readonly prefer?: {
    readonly format?: string | readonly string[];
    readonly resolution?: number | readonly number[];
  };
  /** Added to every URL, such as `{ v: '1.2' }` to get past caches. */
  readonly searchParams?: Readonly<Record<string, string | number>>;
  /** Bundles that are loaded before the game starts, and held until it ends. */
  readonly preload?: string | readonly string[];
  /** How long a server may stay silent before the file fails: 30 by default. */
  readonly timeoutSeconds?: number;
}

/** A claim on some assets. They stay loaded until every hold on them is released. */
export interface AssetHold {
  /** Resolves when loading is over, or on release. If it rejects, the hold has released everything. */
  readonly ready: Promise<void>;
  /** From 0 to 1. */
  readonly progress: number;
  /** Why each asset that is missing failed. */
  readonly errors: readonly AssetError[];
  /** Gives the assets up, also in the middle of loading. A second call does nothing. */
  release(): void;
}

/** `game.assets`. A name is an alias, or the name of a frame or animation in an atlas: `run`, or `hero:run`. */
export interface AssetsApi {
  /** Rises whenever a look-up might give another answer. */
  readonly revision: number;
  /** Whether any load is under way. `revision` rises when one ends. */
  readonly isLoading: boolean;
  /** Declares assets, as a list of `{ alias, src }` or a record from alias to source. It fetches nothing. */
  add(assets: AssetsBundle['assets']): void;
  /** Declares a bundle. It fetches nothing. */
  addBundle(name: string, assets: AssetsBundle['assets']): void;
  /** Starts to load assets by alias or URL, and holds them. A frame of a loaded atlas holds that atlas. */
  hold(names: string | readonly string[], options?: AssetLoadOptions): AssetHold;
  /** Starts to load bundles, and holds them. */
  holdBundle(bundles: string | readonly string[], options?: AssetLoadOptions): AssetHold;
  /** `hold`, resolving when it is ready. */
  load(names: string | readonly string[], options?: AssetLoadOptions): Promise<AssetHold>;
  /** `holdBundle`, resolving when it is ready. */
  loadBundle(bundles: string | readonly string[], options?: AssetLoadOptions): Promise<AssetHold>;
  /** Whether `hold` knows the name: a declared alias, or a frame or animation of a loaded atlas. Any `hero:run` counts until `hero` has loaded. */
  has(name: string): boolean;
  /** A loaded asset. Throws an `AssetError` that says why if there is none. */
  get<Asset = unknown>(name: string): Asset;
  /** A loaded image or atlas frame. */
  texture(name: string): Texture | undefined;
  /** The frames of an animation in a loaded atlas. */
  animation(name: string): readonly Texture[] | undefined;
  /** The URL that a declared alias stands for. */
  url(alias: string): string | undefined;
  /** @internal The URL of an alias or a path. Throws an `AssetError` if the name is neither. */
  locate(name: string): string;
  /** Fetches a file by alias or URL, unparsed. The bytes are the caller's own, and nothing stays held. */
  bytes(name: string, options?: AssetFailureOptions): Promise<Uint8Array<ArrayBuffer>>;
}
