import { Texture } from 'pixi.js';
import { stopSmoothing } from '../../assets/for-plugins.ts';
import { PixiRegistry } from '../registry.ts';

/** The textures that sprites can name besides assets: render targets, and those that the game sets. */
export const textureRegistry = (pixelArt: boolean): PixiRegistry<Texture> =>
  new PixiRegistry((texture, name) => {
    if (!(texture instanceof Texture) || texture.destroyed) {
      throw new TypeError(`The texture "${name}" must be a Pixi Texture that has not been destroyed.`);
    }
    if (pixelArt) stopSmoothing(texture.source);
  });
