import { Assets, type LoaderParser } from 'pixi.js';
import type { Bytes } from '../downloader.ts';
import type { Source } from '../manifest.ts';
import { GRID } from './atlas/atlas-parser.ts';
import { rootNameOf } from './xml.ts';

/** Stands for the parser of a file whose URL does not tell its kind. `parserOfContent` decides once it has arrived. */
export const BY_CONTENT = 'by content';

/** A path with no extension, or with that of a script on the server. */
const UNTYPED_PATH = /^blob:|^data:(application\/octet-stream)?[;,]|\/[^./]*$|\.(php|aspx?|ashx|jsp|cgi)$/;
/** How PNG, JPEG, GIF, WebP and AVIF files begin. */
const IMAGE = /^(\x89PNG\r\n|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|.{4}ftypavi[fs])/s;

const idOf = (parser?: LoaderParser): string | undefined => parser?.id ?? parser?.name;

function firstToAccept(source: Source, urls: readonly string[]): string | undefined {
  const accepts = (parser: LoaderParser): boolean =>
    // Pixi takes every .ogg for a video, and nearly all are sounds.
    !(parser.id === 'video' && urls.some((url) => url.endsWith('.ogg'))) &&
    urls.some((url) => parser.test?.(url, source, Assets.loader));
  return idOf(Assets.loader.parsers.find((parser) => parser.load && accepts(parser)));
}

/** The id of the parser that loads a source: the one that it names, or else that of its extension or its `format`. */
export function parserFor(source: Source): string {
  if (source.data?.grid !== undefined && source.parser !== 'bytes') return GRID;
  const named = source.parser ?? source.loadParser;
  if (named) return idOf(Assets.loader.parsers.find((parser) => parser.name === named)) ?? named;
  const path = source.src.toLowerCase().split(/[?#]/)[0];
  const format = typeof source.format === 'string' ? source.format.toLowerCase().replace(/^\./, '') : '';
  return (
    firstToAccept(source, [source.src, path]) ??
    (format ? firstToAccept(source, [`file.${format}`]) : undefined) ??
    (UNTYPED_PATH.test(path) ? BY_CONTENT : 'bytes')
  );
}

/** The id of the parser for an image, which its first bytes give away. Any other file stays as bytes. */
export function parserOfContent(bytes: Bytes): string {
  if (IMAGE.test(String.fromCharCode(...bytes.subarray(0, 12)))) return 'texture';
  return rootNameOf(new TextDecoder().decode(bytes.subarray(0, 8192))) === 'svg' ? 'svg' : 'bytes';
}
