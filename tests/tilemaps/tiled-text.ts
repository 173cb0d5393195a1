import { loadMapFile } from '../../systems/tilemaps/loading/load-map-file.ts';
import type { MapFile } from '../../systems/tilemaps/model/map.ts';

/** A tileset of 4 by 2 tiles, with more elements in it. */
export const sheet = (content = '', attributes = 'firstgid="1"'): string =>
  `<tileset ${attributes} name="sheet" tilewidth="16" tileheight="16"><image source="sheet.png" width="64" height="32"/>${content}</tileset>`;

/** A map of 3 by 2 cells. Later `attributes` replace the usual ones. */
export const tmx = (content: string, attributes = ''): string =>
  `<?xml version="1.0"?>\n<map orientation="orthogonal" width="3" height="2" tilewidth="16" tileheight="16" ${attributes}>\n${content}\n</map>\n`;

export const tileLayer = (data: string, attributes = 'encoding="csv"'): string =>
  `<layer name="Ground" width="3" height="2"><data ${attributes}>${data}</data></layer>`;

export const objectLayer = (objects: string): string => `<objectgroup name="Things">${objects}</objectgroup>`;

/** Loads `level.tmx` from a folder that is only in memory. */
export function loadText(
  map: string | Uint8Array,
  others: Record<string, string | Uint8Array> = {},
): Promise<MapFile> {
  const files = new Map(Object.entries({ 'level.tmx': map, ...others }));
  return loadMapFile('level.tmx', new URL('https://game.test/level.tmx'), async (url) => {
    const file = files.get(decodeURIComponent(url.pathname.slice(1)));
    if (file === undefined) throw new Error(`${url} answered 404.`);
    return typeof file === 'string' ? new TextEncoder().encode(file) : file;
  });
}
