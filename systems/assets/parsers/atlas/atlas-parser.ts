import { type Loader, type LoaderParser, type ResolvedAsset, Spritesheet, Texture } from 'pixi.js';
import { readNamedFile } from '../../../../src/for-plugins.ts';
import { abridged } from '../../asset-error.ts';
import type { AtlasPage, Complaints } from './atlas-page.ts';
import { linkAnimations } from './contents.ts';
import { readGrid } from './read-grid.ts';
import { isJsonAtlas, readJsonAtlas } from './read-json.ts';
import { isXmlAtlas, readXmlAtlas } from './read-xml.ts';
import { timings } from './timing.ts';

/** The id of the parser that cuts an image into a grid. */
export const GRID = 'grid';

/** What takes the place of Pixi's spritesheet parser for one file, and the parser of grids. Other JSON is left alone. */
export function atlasParsers(): { atlas: Partial<LoaderParser>; grid: LoaderParser } {
  /** Not those of linked files, which have holders of their own. */
  const ownSheets: Spritesheet[] = [];

  const build = async (page: AtlasPage, texture: Texture, cachePrefix?: string): Promise<Spritesheet> => {
    const sheet = new Spritesheet({ texture, data: page.data, cachePrefix });
    ownSheets.push(sheet);
    await sheet.parse();
    for (const [name, { frames, seconds, ends }] of page.timed ?? []) {
      if (Object.hasOwn(sheet.animations, name)) continue;
      const starts = [0];
      for (const length of seconds) starts.push(starts[starts.length - 1] + length);
      sheet.animations[name] = frames.map((frame) => sheet.textures[frame]);
      timings.set(sheet.animations[name], { starts, ends });
    }
    return sheet;
  };

  const unload = (): void => {
    for (const sheet of ownSheets.splice(0)) sheet.destroy(false);
  };

  const atlas: Partial<LoaderParser> = {
    testParse: async (content, asset) =>
      asset?.parser === 'json'
        ? isJsonAtlas(content)
        : asset?.parser === 'bitmap-font' && isXmlAtlas(content),
    async parse(content, asset = {}, loader) {
      const complaints = complaintsOf(asset);
      const { data = {} } = asset;
      const pages = isXmlAtlas(content)
        ? readXmlAtlas(content, complaints)
        : readJsonAtlas(content, complaints);
      const images = await Promise.all(
        pages.map((page, index) => imageOf(page, index === 0 ? data : {}, asset, loader as Loader)),
      );
      const sheets = await Promise.all(
        pages.map((page, index) => build(page, images[index], data.cachePrefix)),
      );
      // A linked page's animations may use frames of the other pages, so the first page checks for all.
      if (data.ignoreMultiPack) return sheets[0];
      sheets.push(...(await linkedSheets(pages[0], asset, loader as Loader)));
      for (const sheet of sheets) sheet.linkedSheets = sheets.filter((other) => other !== sheet);
      linkAnimations(sheets, complaints);
      return sheets[0];
    },
    unload,
  };

  const grid: LoaderParser = {
    id: GRID,
    name: 'loadGrid',
    async load(src, asset = {}, loader) {
      const complaints = complaintsOf(asset);
      const { grid, cachePrefix, ...data } = asset.data;
      const image = await loader?.load({ src, format: asset.format, data });
      if (!(image instanceof Texture)) throw complaints.fault('has a data.grid, but is not an image.');
      const sheet = await build(readGrid(grid, image.source, complaints), image, cachePrefix);
      linkAnimations([sheet], complaints);
      return sheet;
    },
    unload,
  };
  return { atlas, grid };
}

const complaintsOf = ({ src = '' }: ResolvedAsset): Complaints => ({
  fault: (reason) => new Error(`the atlas ${abridged(src)} ${reason}`),
  warn: (reason) => console.warn(`The atlas ${abridged(src)} ${reason}`),
});

/** What an asset's `data` may give in place of the image that its file names. */
interface ImageChoice {
  readonly texture?: unknown;
  readonly imageFilename?: unknown;
}

async function imageOf(
  page: AtlasPage,
  choice: ImageChoice,
  asset: ResolvedAsset,
  loader: Loader,
): Promise<Texture> {
  if (choice.texture instanceof Texture) return choice.texture;
  const { fault } = complaintsOf(asset);
  const name = choice.imageFilename ?? page.image;
  if (typeof name !== 'string' || name === '') {
    throw fault('does not say where its image is. Set meta.image, or data.imageFilename on the asset.');
  }
  const load = (src: string): Promise<unknown> => loader.load({ src, data: asset.data?.textureOptions });
  const image = await readNamedFile(name, asset.src ?? '', load);
  if (image instanceof Texture) return image;
  throw fault(`names "${abridged(name)}" as its image, which is not one.`);
}

/** The pages that TexturePacker has put in files of their own. */
function linkedSheets(
  { data: { meta } }: AtlasPage,
  asset: ResolvedAsset,
  loader: Loader,
): Promise<Spritesheet[]> {
  const names: unknown[] = Array.isArray(meta.related_multi_packs) ? meta.related_multi_packs : [];
  const data = { textureOptions: asset.data?.textureOptions, ignoreMultiPack: true };
  const load = async (name: string): Promise<Spritesheet> => {
    const sheet = await readNamedFile(
      name,
      asset.src ?? '',
      (src): Promise<unknown> => loader.load({ src, data }),
    );
    if (sheet instanceof Spritesheet) return sheet;
    throw complaintsOf(asset).fault(
      `names "${abridged(name)}" as another of its pages, which is not an atlas.`,
    );
  };
  return Promise.all(names.filter((name) => typeof name === 'string').map(load));
}
