import { Texture } from 'pixi.js';
import { Registry } from '../registry.ts';

/** The textures that sprites can name besides assets: render targets, and those that the game sets. */
export const textureRegistry = (): Registry<Texture> =>
  new Registry((texture, name) => {
    if (!(texture instanceof Texture) || texture.destroyed) {
      throw new TypeError(`The texture "${name}" must be a Pixi Texture that has not been destroyed.`);
    }
  });
