import { DOMAdapter, Texture } from 'pixi.js';
import { type Plugin, type PluginContext, Priority } from '../../src/index.ts';
import { AssetError, reasonOf } from './asset-error.ts';
import type {
  AssetFailureOptions,
  AssetHold,
  AssetLoadOptions,
  AssetsApi,
  AssetsOptions,
} from './assets-api.ts';
import { restoreFonts } from './bitmap-fonts.ts';
import { Catalog, type Entry, withSearch } from './catalog.ts';
import { type Bytes, Downloads } from './downloads.ts';
import { Files } from './files.ts';
import { Holds, type Wanted } from './holds.ts';
import { readAssets, readManifest } from './manifest.ts';
import { createChooser } from './preference.ts';
import { Shelf } from './shelf.ts';

/** Loads files through Pixi's parsers, finds them by alias, and frees each when its last holder lets go. */
export function assets(options: AssetsOptions = {}): Plugin<'assets', AssetsApi> {
  return { name: 'assets', setup: (context) => setUp(context, options) };
}

async function setUp(context: PluginContext, options: AssetsOptions): Promise<AssetsApi> {
  const { manifest, basePath, preload, searchParams = {}, timeoutSeconds = 30 } = options;
  if (!(timeoutSeconds > 0))
    throw new RangeError(`assets() timeoutSeconds is ${timeoutSeconds}; it must be above 0.`);
  const holds = new Holds(new Files(new Downloads(timeoutSeconds * 1000)), options);
  // The signal comes first when the game is destroyed in the middle of this set-up.
  context.signal.addEventListener('abort', () => holds.close());
  context.onDestroy(() => holds.close());

  const search = `${new URLSearchParams(Object.entries(searchParams).map(([key, value]) => [key, `${value}`]))}`;
  const page = new URL(DOMAdapter.get().getBaseUrl());
  const folder = basePath ? new URL(basePath, page) : undefined;
  if (folder) folder.pathname = folder.pathname.replace(/\/?$/, '/');
  const isUrl = typeof manifest === 'string' || manifest instanceof URL;
  const manifestUrl = isUrl ? new URL(manifest, folder ?? page) : undefined;
  const name = isUrl ? String(manifest) : 'manifest';
  const source = manifestUrl && { src: withSearch(manifestUrl, search), parser: 'json' };
  const [choose, content] = await Promise.all([
    createChooser(options.prefer),
    source ? readOnce(holds, { aliases: [name], source }, {}) : manifest,
  ]);

  context.signal.throwIfAborted();

  const base = folder ?? (manifestUrl && URL.canParse('.', manifestUrl) ? manifestUrl : page);
  const catalog = new Catalog(base, search, choose);
  if (manifest !== undefined) {
    declaring(name, () => {
      for (const [bundle, declarations] of readManifest(content)) catalog.add(declarations, bundle);
    });
  }
  const api = createApi(catalog, holds);
  context.addSystem({ name: 'assets', priority: Priority.INTERACTION, frame: restoreFonts });
  if (preload) await api.loadBundle(preload);
  return api;
}

function createApi(catalog: Catalog, holds: Holds): AssetsApi {
  const shelf = new Shelf();
  const start = (wanted: Wanted[], options: AssetLoadOptions = {}) =>
    holds.start(wanted, options, (entry, file) => shelf.put(entry, file));
  const resolve = (name: string) => shelf.named(name).at(-1)?.entry ?? catalog.resolve(name);
  const latest = <Value>(name: string, fits: (value: unknown) => value is Value) =>
    shelf.named(name).findLast(({ value }) => fits(value))?.value as Value | undefined;

  const api: AssetsApi = {
    get revision() {
      return catalog.revision + shelf.revision + holds.ended;
    },
    get isLoading() {
      return holds.started > holds.ended;
    },
    add: (list) => declaring('assets', () => catalog.add(readAssets(list, 'assets.add()'))),
    addBundle: (name, list) => declaring(name, () => catalog.add(readAssets(list, `bundle "${name}"`), name)),
    hold: (names, options) => start(listOf(names).map(resolve), options),
    holdBundle: (names, options) =>
      start(
        listOf(names).flatMap<Wanted>((name) => catalog.bundle(name)),
        options,
      ),
    load: async (names, options) => whenReady(api.hold(names, options)),
    loadBundle: async (names, options) => whenReady(api.holdBundle(names, options)),
    has: (name) => shelf.named(name).length > 0 || catalog.find(name) !== undefined,
    get<Asset>(name: string) {
      const shelved = shelf.named(name).at(-1);
      if (!shelved) throw catalog.missing(name);
      return shelved.value as Asset;
    },
    texture: (name) => latest(name, isTexture),
    animation: (name) => latest(name, isAnimation),
    url: (alias) => (catalog.find(alias) && (resolve(alias) as Entry))?.source.src,
    async bytes(name, options = {}) {
      const entry = resolve(name);
      if (entry instanceof AssetError) throw entry;
      const raw = { aliases: [name], source: { src: entry.source.src, parser: 'bytes' } };
      // A copy, because decoding a sound takes the buffer away from everyone else.
      return ((await readOnce(holds, raw, options)) as Bytes).slice();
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

/** Loads a file that needs no freeing, and lets go of it. There is no going on without it, even under `skip`. */
async function readOnce(holds: Holds, entry: Entry, options: AssetFailureOptions): Promise<unknown> {
  let content: unknown;
  const hold = holds.start([entry], options, (_, file) => {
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
