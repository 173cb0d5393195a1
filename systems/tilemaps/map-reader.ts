import type { PluginContext } from '../../src/index.ts';
import { loadMapFile } from './loading/load-map-file.ts';
import { MapError, quoted } from './loading/map-error.ts';
import { mapUrl, type ReadFile, readFile } from './loading/read-file.ts';
import type { MapFile } from './model/map.ts';
import type { TilemapsOptions } from './tilemaps-api.ts';

/** The part of `game.assets` that maps use. Its own type would bring Pixi into a headless game. */
interface Assets {
  url(alias: string): string | undefined;
  locate(name: string): string;
  bytes(url: string): Promise<Uint8Array>;
}

/** Reads maps by name: with the game's `read`, or else with `assets`, or else from the disk or the network. */
export function mapReader(
  { findPlugin }: PluginContext,
  { basePath, read: own }: TilemapsOptions,
): (name: string) => Promise<MapFile> {
  const read: ReadFile = async (url) => {
    if (!own) return findPlugin<Assets>('assets')?.bytes(url.href) ?? readFile(url);
    const content = await own(url);
    if (typeof content === 'string') return new TextEncoder().encode(content);
    if (content instanceof Uint8Array) return content;
    throw new TypeError('the option read must return a Uint8Array or text.');
  };
  return async (name) => {
    const assets = findPlugin<Assets>('assets');
    const found = basePath === undefined ? assets?.locate(name) : assets?.url(name);
    return loadMapFile(name, found ? new URL(found) : mapUrl(name, basePath), read);
  };
}

/** A save or a replay may come from a stranger, and must not make a server read any file or URL that it names. */
export function checkIsUnderBase(name: string): void {
  const leavesBase = /^[\\/\s]|[:\t\n\r]|(^|[\\/])(\.|%2e){2}/i.test(name);
  if (!leavesBase) return;
  throw new MapError(
    quoted(name),
    'a map that a save or a replay names loads by itself only from within basePath. Load it first, or list it in preload.',
  );
}
