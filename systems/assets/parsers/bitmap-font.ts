import { BitmapFont, type Loader, type LoaderParser, type ResolvedAsset } from 'pixi.js';
import { readNamedFile } from '../../../src/for-plugins.ts';
import { decodeText } from '../../../src/plugin-kit/index.ts';
import { abridged } from '../asset-error.ts';
import type { Bytes } from '../downloader.ts';
import { parseXml } from './xml.ts';

// In BMFont's text format, Pixi reads any value that begins like a number as that number: the face "04b03" as 4.
const FACE = /^info face="(.*?)"/;
const PAGE_IN_TEXT = /^(page .*?)\bfile=(?:"(.*?)"|(\S+))/gm;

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
      // Pixi would take the names of the pages for URLs, so its requests are answered from the names as written.
      const names = pageNames(text);
      const loadPage = async ({ src, data }: ResolvedAsset, index: number) => [
        src,
        await readNamedFile(names[index], asset?.src ?? '', async (url) => loader?.load({ src: url, data })),
      ];
      const load = async (pages: ResolvedAsset[]) =>
        Object.fromEntries(await Promise.all(pages.map(loadPage)));
      let page = 0;
      const plain = text.replace(PAGE_IN_TEXT, (_: string, start: string) => `${start}file="page-${page++}"`);
      const font = await pixi.parse?.(plain, asset, { load } as Loader);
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

function pageNames(text: string): string[] {
  if (!text.startsWith('<'))
    return [...text.matchAll(PAGE_IN_TEXT)].map(([, , quoted, bare]) => quoted ?? bare);
  return [...parseXml(text, 'text/xml').querySelectorAll('page')].map(
    (page) => page.getAttribute('file') ?? '',
  );
}
