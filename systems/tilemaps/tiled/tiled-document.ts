import { Fields } from '../loading/fields.ts';
import type { MapSource } from '../loading/map-source.ts';
import { parseXml } from './parse-xml.ts';
import { jsonFormOf } from './xml-to-json.ts';

/** A map, tileset or template in Tiled's JSON form, whichever form its file has. */
export function tiledDocument(source: MapSource): Fields {
  const { text, place } = source;
  return new Fields(/^\s*</.test(text) ? jsonFormOf(parseXml(text, place), place) : source.json(), place);
}
