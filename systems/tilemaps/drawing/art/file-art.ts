import type { Texture } from 'pixi.js';
import type { RenderApi } from '../../../render/index.ts';
import { quoted } from '../../loading/map-error.ts';
import { tileNumber } from '../../model/flips.ts';
import type { ImageLayer, MapFile, MapImage, MapObject } from '../../model/map.ts';
import { tileTextureName } from '../../model/tile-texture-name.ts';
import { Animations } from './animations.ts';
import { Atlas, type Picture } from './atlas.ts';
import type { Sheet } from './pages.ts';
import { imageSheet, textSheet } from './sheets.ts';
import { tilePictures } from './tile-pictures.ts';

const whole = (sheet: Sheet): Picture => ({ sheet, x: 0, y: 0, width: sheet.width, height: sheet.height });

/** Every image that a file draws. */
export function imagesOf({ tiles, maps }: MapFile): Set<MapImage> {
  const images = new Set<MapImage>();
  for (const tile of tiles) if (tile?.image) images.add(tile.image);
  for (const { layers } of maps) {
    for (const layer of layers) if (layer.kind === 'image' && layer.image) images.add(layer.image);
  }
  return images;
}

/** What all the maps of one file are drawn from. */
export class FileArt {
  /** The file's tiles by number, and then its texts. */
  readonly atlas: Atlas;
  readonly animations: Animations;
  readonly textNumbers = new Map<MapObject, number>();
  readonly #render: RenderApi;
  readonly #sheets = new Map<MapImage, Sheet>();
  /** The textures for sprites, by name. */
  readonly #named = new Map<string, Texture>();

  constructor(file: MapFile, textures: ReadonlyMap<MapImage, Texture>, render: RenderApi) {
    this.#render = render;
    for (const [image, texture] of textures) this.#sheets.set(image, imageSheet(image, texture));
    const pictures = tilePictures(file.tiles, this.#sheets);
    const objects = file.maps.flatMap(({ layers }) =>
      layers.flatMap((layer) => (layer.kind === 'objects' ? layer.objects : [])),
    );
    for (const object of objects) {
      if (!object.text || !object.visible) continue;
      const sheet = textSheet(object, object.text, `${quoted(file.name)}, object ${object.id}`);
      this.textNumbers.set(object, pictures.push(whole(sheet)) - 1);
    }
    this.atlas = new Atlas(pictures, render);
    this.animations = new Animations(file.tiles, this.atlas);
    for (const number of new Set(objects.map(({ tile }) => tileNumber(tile)))) {
      this.#name(file, number);
      for (const frame of file.tiles[number]?.animation ?? []) this.#name(file, frame.tile);
    }
  }

  /** What an image layer shows. Such images are large, so they are kept off the atlas. */
  pictureOf({ image, crop }: ImageLayer): Picture | undefined {
    const sheet = image && this.#sheets.get(image);
    if (!sheet || !crop) return sheet && whole(sheet);
    const [width, height] = [
      Math.min(crop.width, sheet.width - crop.x),
      Math.min(crop.height, sheet.height - crop.y),
    ];
    return { sheet, x: crop.x, y: crop.y, width, height };
  }

  destroy(): void {
    const { textures } = this.#render;
    for (const [name, texture] of this.#named) {
      if (textures.get(name) === texture) textures.delete(name);
      texture.destroy();
    }
    this.atlas.destroy();
  }

  #name(file: MapFile, number: number): void {
    const name = tileTextureName(file, number);
    const texture = this.#named.has(name) ? undefined : this.atlas.cut(number);
    if (texture) this.#named.set(name, this.#render.textures.set(name, texture));
  }
}
