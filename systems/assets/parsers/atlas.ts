import { type LoaderParser, type Spritesheet, Texture } from 'pixi.js';
import { isObject, withSearch } from '../../../src/for-plugins.ts';
import { abridged } from '../asset-error.ts';

/** What goes over Pixi's spritesheet parser, so that a faulty atlas is named and other JSON is left alone. */
export function checkedAtlasParser(pixi: LoaderParser): Partial<LoaderParser> {
  return {
    async testParse(json, asset) {
      if (asset?.parser !== 'json' || !isObject(json) || !(json.frames instanceof Object)) return false;
      const hasImage = isObject(json.meta) && 'image' in json.meta;
      return hasImage || Object.values(json.frames).some((each) => isObject(each?.frame));
    },
    async parse(json, asset, loader) {
      const { src = '', data = {} } = asset ?? {};
      const fault = (reason: string) => new Error(`the atlas ${abridged(src)} ${reason}`);
      const frames = framesByName(json.frames, fault);
      let { texture } = data;
      if (!texture) {
        const image = data.imageFilename ?? json.meta?.image;
        if (typeof image !== 'string' || !URL.canParse(image, src)) {
          throw fault('does not say where its image is. Set meta.image, or data.imageFilename on the asset.');
        }
        const imageUrl = withSearch(new URL(image, src), new URL(src).search.slice(1));
        texture = await loader?.load({ src: imageUrl, data: data.textureOptions });
        if (!(texture instanceof Texture)) throw fault(`names "${image}" as its image, which is not one.`);
      }
      const { animations = {} } = json;
      if (!isObject(animations) || !Object.values(animations).every(Array.isArray)) {
        throw fault('needs "animations" to be a record from names to lists of frames.');
      }
      const checked = { ...json, frames, meta: json.meta ?? {} };
      const sheet: Spritesheet = await pixi.parse?.(
        checked,
        { ...asset, data: { ...data, texture } },
        loader,
      );
      // A linked page's animations may use frames of the other pages, so the first page checks for all.
      if (!data.ignoreMultiPack) linkAnimations(sheet, fault);
      return sheet;
    },
  };
}

/** The frames and animations of an atlas and its linked pages. An animation may share a frame's name. */
export function atlasContents(sheet: Spritesheet): [name: string, value: Texture | Texture[]][] {
  return [sheet, ...sheet.linkedSheets].flatMap(({ textures, animations }) =>
    [...Object.entries(animations), ...Object.entries(textures)].map(
      ([name, value]): [string, Texture | Texture[]] => [sheet.cachePrefix + name, value],
    ),
  );
}

/** Packers write frames as a record or as a list; Pixi would name those of a list by number. */
function framesByName(frames: object, fault: (reason: string) => Error): Record<string, unknown> {
  const named = Object.entries(frames).map(([key, each]) => {
    const name = Array.isArray(frames) ? (each?.filename ?? key) : key;
    if (!['x', 'y', 'w', 'h'].every((side) => each?.frame?.[side] >= 0)) {
      throw fault(`has no rectangle for "${name}": it needs "frame": { x, y, w, h }.`);
    }
    return [name, each];
  });
  return Object.fromEntries(named);
}

/** Pixi sees an animation one page at a time. Here it may use any page, and the parts of a split one are joined. */
function linkAnimations(sheet: Spritesheet, fault: (reason: string) => Error): void {
  const pages = [sheet, ...sheet.linkedSheets];
  const textures = new Map(pages.flatMap((page) => Object.entries(page.textures)));
  const byNumber = new Intl.Collator('en', { numeric: true }).compare;
  for (const page of pages) {
    for (const [name, own] of Object.entries(page.data.animations ?? {})) {
      const all = new Set(pages.flatMap((each) => each.data.animations?.[name] ?? []));
      const frames = all.size > new Set(own).size ? [...all].sort(byNumber) : own;
      page.animations[name] = frames.map((frame) => {
        const texture = textures.get(frame);
        if (!texture) throw fault(`has no frame "${frame}", which its animation "${name}" uses.`);
        return texture;
      });
    }
  }
}
