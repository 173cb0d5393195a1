import { createStringVariations, type ResolvedAsset } from 'pixi.js';
import { isObject } from '../../src/for-plugins.ts';

const MAX_SOURCES = 256;

/** One of the files that an asset may be loaded from. */
export type Source = ResolvedAsset & { readonly src: string };

/** An asset of a manifest, in one form whichever way it was written. */
export interface Declaration {
  readonly aliases: readonly string[];
  readonly sources: readonly Source[];
}

const isName = (value: unknown): value is string => typeof value === 'string' && value.trim() !== '';

/** Checks a manifest in Pixi's format, and returns its bundles by name. */
export function readManifest(manifest: unknown): Map<string, Declaration[]> {
  if (!isObject(manifest) || !Array.isArray(manifest.bundles)) {
    throw new Error('it has no "bundles" list. A manifest is { "bundles": [{ "name", "assets" }] }.');
  }
  const bundles = new Map<string, Declaration[]>();
  for (const [index, bundle] of manifest.bundles.entries()) {
    if (!isObject(bundle) || !isName(bundle.name)) throw new Error(`bundles[${index}] needs a "name".`);
    if (bundles.has(bundle.name)) throw new Error(`two bundles are named "${bundle.name}"; rename one.`);
    bundles.set(bundle.name, readAssets(bundle.assets, `bundle "${bundle.name}"`));
  }
  return bundles;
}

/** Checks the assets of a bundle, a list or a record. `owner` says in a message where they stand. */
export function readAssets(assets: unknown, owner: string): Declaration[] {
  if (Array.isArray(assets)) {
    return assets.map((asset, index) => readAsset(asset, `assets[${index}] of ${owner}`));
  }
  if (!isObject(assets))
    throw new Error(`${owner} needs "assets": a list, or a record from alias to source.`);
  if ('alias' in assets && 'src' in assets) return [readAsset(assets, `the asset of ${owner}`)];
  return Object.entries(assets).map(([alias, value]) => {
    const asset = isObject(value) && !(value instanceof URL) ? { alias, ...value } : { alias, src: value };
    return readAsset(asset, `"${alias}" of ${owner}`);
  });
}

function readAsset(asset: unknown, place: string): Declaration {
  const { alias, src, ...shared } = isObject(asset) ? asset : { alias: undefined, src: asset };
  const sources = [src].flat().flatMap((each): Source[] => {
    const own = isObject(each) && !(each instanceof URL) ? each : { src: each };
    const path = own.src instanceof URL ? own.src.href : own.src;
    if (!isName(path)) throw new Error(`${place} needs a "src": a path, or a list of paths.`);
    const source: Record<string, unknown> = { ...shared, ...own };
    const { data = {}, progressSize = 1 } = source;
    if (data !== null && !isObject(data)) throw new Error(`the "data" of ${place} must be an object.`);
    if (typeof progressSize !== 'number' || !(progressSize >= 0 && progressSize < Infinity)) {
      throw new Error(
        `the "progressSize" of ${place} is ${JSON.stringify(progressSize)}; it must be a number, 0 or more.`,
      );
    }
    return variations(path.trim(), place).map((src) => ({ ...source, src }));
  });
  if (sources.length === 0 || sources.length > MAX_SOURCES) throw sourceCountError(place, sources.length);
  const aliases = [alias ?? sources.map((source) => source.src)].flat();
  if (aliases.length === 0 || !aliases.every(isName)) {
    throw new Error(`the "alias" of ${place} must be a name, or a list of names.`);
  }
  return { aliases, sources };
}

/** Expands `ship@{1,2}x.{webp,png}`, counting first: each pair of braces multiplies the result. */
function variations(path: string, place: string): string[] {
  if (path.startsWith('data:')) return [path];
  const count = (path.match(/\{[^{}]*\}/g) ?? []).reduce((all, group) => all * group.split(',').length, 1);
  if (count > MAX_SOURCES) throw sourceCountError(place, count);
  return createStringVariations(path);
}

function sourceCountError(place: string, count: number): Error {
  return new Error(`${place} has ${count} sources; an asset takes 1 to ${MAX_SOURCES}.`);
}
