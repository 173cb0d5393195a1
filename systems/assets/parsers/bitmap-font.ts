import { BitmapFont, type LoaderParser } from 'pixi.js';
import { decodeText } from '../../../src/plugin-kit/index.ts';
import { abridged } from '../asset-error.ts';
import type { Bytes } from '../downloader.ts';

// In BMFont's text format, Pixi reads any value that begins like a number as that number: the face "04b03" as 4, and
// the page "8 bit.png" as 8.
const FACE = /^info face="(.*?)"/;
const PAGE_LIKE_A_NUMBER = /(?<=^page .*\bfile=")(?=[-+.\s]*\d)/gm;

/** What goes over Pixi's bitmap font parser, so that a faulty file is named and names are kept as written. */
export function checkedFontParser(pixi: LoaderParser, read: () => Promise<Bytes>): Partial<LoaderParser> {
  return {
    async load(url) {
      const bytes = await read();
      const name = abridged(url);
      if (String.fromCharCode(...bytes.subarray(0, 3)) === 'BMF') {
        throw new Error(`${name} is in BMFont's binary format. Export it as text or XML.`);
      }
      const text = decodeText(bytes, name).trimStart();
      if (!/\.fnt([?#]|$)/i.test(url) || (await pixi.testParse?.(text))) return text;
      throw new Error(`${name} is not a bitmap font in BMFont's text or XML format.`);
    },
    async parse(text, asset, loader) {
      const font = await pixi.parse?.(text.replace(PAGE_LIKE_A_NUMBER, './'), asset, loader);
      return Object.assign(font, { fontFamily: FACE.exec(text)?.[1] ?? font.fontFamily });
    },
    unload(font, asset, loader) {
      if (!(font instanceof BitmapFont)) return;
      // The font would destroy its pages, which are files with holders of their own.
      font.pages.length = 0;
      return pixi.unload?.(font, asset, loader);
    },
  };
}
