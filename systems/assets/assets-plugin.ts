import { DOMAdapter, Texture } from 'pixi.js';
import { builtIn, withSearch } from '../../src/for-plugins.ts';
import type { Plugin, PluginContext } from '../../src/index.ts';
import { checkRange } from '../../src/plugin-kit/index.ts';
import { AssetError, reasonOf } from './asset-error.ts';
import type {
  AssetFailureOptions,
  AssetHold,
  AssetLoadOptions,
  AssetsApi,
  AssetsOptions,
} from './assets-api.ts';
import { createSourceChooser } from './choose-source.ts';
import { type Bytes, Downloader } from './downloader.ts';
import { FileCache } from './file-cache.ts';
import type { AssetRequest } from './hold.ts';
import { restoreFonts } from './install-font.ts';
import { LoadedAssets } from './loaded-assets.ts';
import { AssetLoader } from './loader.ts';
import { readAssets, readManifest } from './manifest.ts';
import { type AssetEntry, AssetResolver } from './resolver.ts';

/**
 * Loads files through Pixi's parsers, finds them by alias, and frees each when its last hold is released.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { assets } from 'bolide/assets';
 *
 * const game = await createRuntime({ plugins: [assets()] });
 * game.assets.addBundle('level', { ship: 'art/ship.png', map: 'art/map.json' });
 * const level = await game.assets.loadBundle('level');
 * console.log(game.assets.get('map'));
 * level.release();
 * ```
 */
export function assets(options: AssetsOptions = {}): Plugin<'assets', AssetsApi> {
  return { name: 'assets', options, setup: (context) => setUp(context, options) };
}

async function setUp(context: PluginContext, options: AssetsOptions): Promise<AssetsApi> {
  const { manifest, basePath, preload, searchParams = {}, timeoutSeconds = 30 } = options;
  checkRange('assets() timeoutSeconds', Number(timeoutSeconds), 0.001, Infinity);
  const files = new FileCache(new Downloader(timeoutSeconds * 1000));
  const loader = new AssetLoader(files, options);
  // The signal comes first when the game is destroyed in the middle of this set-up.
  context.signal.addEventListener('abort', () => loader.close());
  context.onDestroy(() => loader.close());

  const search = `${new URLSearchParams(Object.entries(searchParams).map(([key, value]) => [key, `${value}`]))}`;
  const page = new URL(DOMAdapter.get().getBaseUrl());
  const folder = basePath ? new URL(basePath, page) : undefined;
  if (folder) folder.pathname = folder.pathname.replace(/\/?$/, '/');
  const isUrl = typeof manifest === 'string' || manifest instanceof URL;
  const manifestUrl = isUrl ? new URL(manifest, folder ?? page) : undefined;
  const name = isUrl ? String(manifest) : 'manifest';
  const source = manifestUrl && {
    src: withSearch(manifestUrl, search),
    parser: 'json',
    data: { isManifest: true },
  };
  const [choose, content] = await Promise.all([
    createSourceChooser(options.prefer),
    source ? readOnce(loader, { aliases: [name], source }, {}) : manifest,
  ]);

  context.signal.throwIfAborted();

  const base = folder ?? (manifestUrl && URL.canParse('.', manifestUrl) ? manifestUrl : page);
  const resolver = new AssetResolver(base, search, choose);
  if (manifest !== undefined) {
    declaring(name, () => {
      for (const [bundle, declarations] of readManifest(content)) resolver.add(declarations, bundle);
    });
  }
  const api = createApi(resolver, loader);
  context.addSystem({
    ...builtIn('assets'),
    frame() {
      restoreFonts();
      if (context.findPlugin<{ pixelArt?: boolean }>('render')?.pixelArt) files.usePixelArt();
    },
  });
  if (preload) await api.loadBundle(preload);
  return api;
}

function createApi(resolver: AssetResolver, loader: AssetLoader): AssetsApi {
  const loaded = new LoadedAssets();
  const start = (requests: AssetRequest[], options: AssetLoadOptions = {}) =>
    loader.start(requests, options, (entry, file) => loaded.add(entry, file));
  const resolve = (name: string) => loaded.named(name).at(-1)?.entry ?? resolver.resolve(name);
  const latest = <Value>(name: string, fits: (value: unknown) => value is Value) =>
    loaded.latest(name, fits)?.value as Value | undefined;

  const api: AssetsApi = {
    get revision() {
      return resolver.revision + loaded.revision + loader.ended;
    },
    get isLoading() {
      return loader.started > loader.ended;
    },
    add: (list) => declaring('assets', () => resolver.add(readAssets(list, 'assets.add()'))),
    addBundle: (name, list) =>
      declaring(name, () => resolver.add(readAssets(list, `bundle "${name}"`), name)),
    hold: (names, options) => start(listOf(names).map(resolve), options),
    holdBundle: (names, options) =>
      start(
        listOf(names).flatMap<AssetRequest>((name) => resolver.bundle(name)),
        options,
      ),
    load: async (names, options) => whenReady(api.hold(names, options)),
    loadBundle: async (names, options) => whenReady(api.holdBundle(names, options)),
    has(name) {
      if (loaded.named(name).length > 0 || resolver.find(name)) return true;
      const atlas = resolver.findAtlas(name);
      return atlas !== undefined && !loaded.has(atlas);
    },
    get<Asset>(name: string) {
      const asset = loaded.latest(name, () => true);
      if (!asset) throw resolver.missing(name);
      return asset.value as Asset;
    },
    texture: (name) => latest(name, isTexture),
    animation: (name) => latest(name, isAnimation),
    url: (alias) => (resolver.find(alias) && (resolve(alias) as AssetEntry))?.source.src,
    locate(name) {
      const entry = resolve(name);
      if (entry instanceof AssetError) throw entry;
      return entry.source.src;
    },
    async bytes(name, options = {}) {
      const raw = { aliases: [name], source: { src: api.locate(name), parser: 'bytes' } };
      // A copy, because decoding a sound takes the buffer away from everyone else.
      return ((await readOnce(loader, raw, options)) as Bytes).slice();
    },
  };
  return api;
}

const isTexture = (value: unknown): value is Texture => value instanceof Texture && !value.destroyed;
const isAnimation = (value: unknown): value is Texture[] => Array.isArray(value) && isTexture(value[0]);

function listOf(names: string | readonly string[]): string[] {
  const list = [names].flat();
  if (list.every((name) => typeof name === 'string')) return list;
  throw new TypeError(
    'Assets are loaded by name: a string, or a list of them. Declare others with assets.add().',
  );
}

async function whenReady(hold: AssetHold): Promise<AssetHold> {
  await hold.ready;
  return hold;
}

/** Loads a file that needs no freeing, and releases it at once. A failure rejects, even under `skip`. */
async function readOnce(
  loader: AssetLoader,
  entry: AssetEntry,
  options: AssetFailureOptions,
): Promise<unknown> {
  let content: unknown;
  const hold = loader.start([entry], options, (_, file) => {
    content = file.value;
    return undefined;
  });
  (await whenReady(hold)).release();
  if (content === undefined)
    throw hold.errors[0] ?? new AssetError(entry.aliases[0], 'the game was destroyed.');
  return content;
}

function declaring(name: string, declare: () => void): void {
  try {
    declare();
  } catch (cause) {
    throw new AssetError(name, reasonOf(cause), { cause });
  }
}

declare module '../../src/index.ts' {
  interface KnownPlugins {
    assets: AssetsApi;
  }
}
