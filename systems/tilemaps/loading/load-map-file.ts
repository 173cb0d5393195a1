import { isLdtk, readLdtk } from '../ldtk/read-ldtk.ts';
import type { MapFile } from '../model/map.ts';
import { readTiled } from '../tiled/read-tiled.ts';
import { tiledDocument } from '../tiled/tiled-document.ts';
import { MapSource } from './map-source.ts';
import type { ReadFile } from './read-file.ts';

/** Reads a map and the files that it refers to, but not their images. Its content decides its format, not its name. */
export async function loadMapFile(name: string, url: URL, read: ReadFile): Promise<MapFile> {
  const source = await MapSource.read(name, url, read);
  const content = tiledDocument(source);
  return isLdtk(content) ? readLdtk(content, source) : readTiled(content, source);
}
