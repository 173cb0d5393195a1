import { type BitmapFont, Cache } from 'pixi.js';
import type { AssetFile } from './file-cache.ts';

interface Installed {
  readonly font: BitmapFont;
  readonly file: AssetFile;
  users: number;
}

// Pixi finds a bitmap font by name in one cache for the whole page, so this much is shared between runtimes. The
// first font of a name serves them all, and outlives its own runtime while another may have text set in it.
const installed = new Map<string, Installed>();

/** Lets `BitmapText` find a font by a name, and returns what undoes that. An app's font of that name stays. */
export function installFont(name: string, font: BitmapFont, file: AssetFile): () => void {
  const key = `${name}-bitmap`;
  const entry = installed.get(key) ?? { font, file: file.retain(), users: 0 };
  installed.set(key, entry);
  entry.users++;
  offer(entry, key);
  return () => {
    if (--entry.users > 0) return;
    installed.delete(key);
    if (Cache.has(key) && Cache.get(key) === entry.font) Cache.remove(key);
    entry.file.release();
  };
}

/** Puts back the fonts that an app has taken out of the cache by unloading its own of the same name. */
export function restoreFonts(): void {
  installed.forEach(offer);
}

function offer({ font }: Installed, key: string): void {
  if (Cache.has(key)) return;
  // The cache's parsers would file the font under further keys, over whatever the app has there.
  const parsers = Cache.parsers.splice(0);
  Cache.set(key, font);
  Cache.parsers.push(...parsers);
}
