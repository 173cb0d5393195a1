import {
  Assets,
  getFontFamilyName,
  getResolutionOfUrl,
  ImageSource,
  type LoaderParser,
  type ResolvedAsset,
  Texture,
} from 'pixi.js';
import { parseJson } from '../../../src/for-plugins.ts';
import { decodeText } from '../../../src/plugin-kit/index.ts';
import { abridged, reasonOf } from '../asset-error.ts';
import type { Bytes } from '../downloader.ts';
import { atlasParsers } from './atlas/atlas-parser.ts';
import { checkedFontParser } from './bitmap-font.ts';
import { withSvgSize } from './svg-size.ts';

const MAX_IMAGE_SIDE = 16_384;

/** What the parsers of one file work with. */
export interface FileAccess {
  read(): Promise<Bytes>;
  /** A URL for content in memory, good until the file is freed. */
  link(content: BlobPart): string;
}

/**
 * Every parser that Pixi has, extensions included. Pixi's parsers do not check the server's answer, and read all
 * text as UTF-8, so most are given the checked file here. The others, such as video, fetch for themselves.
 */
export function parsersOver(file: FileAccess): LoaderParser[] {
  const text = async (url: string) => decodeText(await file.read(), abridged(url));
  const { atlas, grid } = atlasParsers();
  const adapt = (pixi: LoaderParser): Partial<LoaderParser> => {
    switch (pixi.id) {
      case 'text':
        return { load: text };
      case 'json':
        return { load: async (url, asset) => readJson(await text(url), url, asset?.data?.isManifest) };
      case 'texture':
        return { load: async (url, asset) => decodeImage(file, url, asset?.data) };
      case 'spritesheet':
        return atlas;
      case 'bitmap-font':
        return checkedFontParser(pixi, file.read);
      case 'svg':
        return {
          async load(url, asset, loader) {
            const data = { resolution: getResolutionOfUrl(url), ...asset?.data };
            const content = await text(url);
            const draw = async () => pixi.load?.(file.link(withSvgSize(content)), { ...asset, data }, loader);
            return draw().catch(unreadable(url, 'an SVG image'));
          },
        };
      case 'web-font':
        return {
          async load(url, asset, loader) {
            const data = { ...asset?.data, family: familyOf(url, asset) };
            const loading = pixi.load?.(file.link(await file.read()), { ...asset, data }, loader);
            return loading?.catch(unreadable(url, 'a font'));
          },
          unload(faces, asset, loader) {
            // Browsers quote a family that has a space, and Pixi then misses what it cached under the bare name.
            const family = { value: familyOf(asset?.src ?? '', asset) };
            for (const face of [faces].flat()) Object.defineProperty(face, 'family', family);
            return pixi.unload?.(faces, asset, loader);
          },
        };
      default:
        return {
          load: pixi.load
            ? async (url, asset, loader) => {
                try {
                  return await pixi.load?.(url, asset, loader);
                } catch (cause) {
                  await file.read(); // Throws the better reason, if the server is at fault.
                  throw new Error(`${abridged(url)} could not be parsed: ${reasonOf(cause)}`, { cause });
                }
              }
            : undefined,
        };
    }
  };
  const adapted = Assets.loader.parsers.map((pixi) => Object.assign(Object.create(pixi), adapt(pixi)));
  return [...adapted, grid, { id: 'bytes', name: 'loadBytes', load: file.read }];
}

function familyOf(url: string, asset?: ResolvedAsset): string {
  return asset?.data?.family ?? getFontFamilyName(unescaped(url)).replaceAll('"', '');
}

function readJson(text: string, url: string, isManifest = false): unknown {
  const warn = (problem: string): void => console.warn(`In ${abridged(url)}, ${problem}.`);
  try {
    return parseJson(text, isManifest ? { warn } : {});
  } catch (cause) {
    throw new Error(`${abridged(url)} is not valid JSON: ${reasonOf(cause)}.`, { cause });
  }
}

async function decodeImage(file: FileAccess, url: string, data: ResolvedAsset['data']): Promise<Texture> {
  const premultiplyAlpha = data?.alphaMode === 'premultiplied-alpha' ? 'none' : 'default';
  const bytes = await file.read();
  const decode = (...parts: BlobPart[]) => createImageBitmap(new Blob(parts), { premultiplyAlpha });
  const resource = await decode(bytes)
    .catch(() => decode(bytes, endMarkerOf(bytes)))
    .catch(unreadable(url, 'an image'));
  const { width, height } = resource;
  if (Math.max(width, height) > MAX_IMAGE_SIDE) {
    resource.close();
    throw new Error(`${abridged(url)} is ${width}×${height} pixels; the limit is ${MAX_IMAGE_SIDE} a side.`);
  }
  const source = new ImageSource({
    resource,
    label: url,
    alphaMode: 'premultiply-alpha-on-upload',
    resolution: getResolutionOfUrl(unescaped(url).toLowerCase()),
    ...data,
  });
  source.once('destroy', () => resource.close());
  return new Texture({ source, label: url });
}

/** What closes a PNG, a JPEG or a GIF. A page shows a file that lacks it, but `createImageBitmap` may refuse. */
function endMarkerOf([first]: Bytes): Bytes {
  if (first === 0x89) return Uint8Array.of(0, 0, 0, 0, 0x49, 0x45, 0x4e, 0x44, 0xae, 0x42, 0x60, 0x82);
  return first === 0xff ? Uint8Array.of(0xff, 0xd9) : Uint8Array.of(0x3b);
}

const unreadable = (url: string, kind: string) => (cause: unknown) => {
  throw new Error(`${abridged(url)} is corrupt, or is not ${kind} that this browser can read.`, { cause });
};

/** The URL with its spaces and accents as they were written. */
function unescaped(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}
