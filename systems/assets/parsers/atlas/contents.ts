import type { Spritesheet, Texture } from 'pixi.js';
import { type Complaints, EVERY_FRAME } from './atlas-page.ts';

/** The frames and animations of an atlas and its linked pages. An animation may share a frame's name. */
export function atlasContents(sheet: Spritesheet): [name: string, value: Texture | Texture[]][] {
  return [sheet, ...sheet.linkedSheets].flatMap(({ textures, animations }) =>
    [...Object.entries(animations).filter(([name]) => name !== EVERY_FRAME), ...Object.entries(textures)].map(
      ([name, value]): [string, Texture | Texture[]] => [sheet.cachePrefix + name, value],
    ),
  );
}

/** All the frames of a grid, or of a sheet from Aseprite, as one animation. */
export const everyFrameOf = (sheet: Spritesheet): Texture[] | undefined => sheet.animations[EVERY_FRAME];

/** Pixi sees an animation one page at a time. Here it may use any page, and the parts of a split one are joined. */
export function linkAnimations(pages: readonly Spritesheet[], { fault }: Complaints): void {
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
