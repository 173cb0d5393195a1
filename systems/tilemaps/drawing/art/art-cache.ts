import type { Texture } from 'pixi.js';
import type { AssetHold, AssetsApi } from '../../../assets/index.ts';
import type { RenderApi } from '../../../render/index.ts';
import { errorAt, MapError } from '../../loading/map-error.ts';
import type { MapFile, MapImage } from '../../model/map.ts';
import { FileArt, imagesOf } from './file-art.ts';

/** A claim on the images of a file. */
export interface ArtHold {
  /** Resolves when `art` is there, or on release. */
  readonly ready: Promise<void>;
  readonly art: FileArt | undefined;
  release(): void;
}

/** One file's images, from the start of their load until they are freed. */
class Loading {
  readonly ready: Promise<void>;
  art: FileArt | undefined;
  holders = 0;
  readonly #holds: AssetHold[] = [];
  #isFreed = false;

  constructor(file: MapFile, assets: AssetsApi | undefined, render: RenderApi) {
    const images = [...imagesOf(file)].map(
      async (image) => [image, await this.#load(image, assets)] as const,
    );
    this.ready = Promise.all(images)
      .then((textures) => {
        if (!this.#isFreed) this.art = new FileArt(file, new Map(textures), render);
      })
      .catch((error) => {
        if (this.#isFreed) return;
        this.free();
        throw error;
      });
  }

  get isFreed(): boolean {
    return this.#isFreed;
  }

  free(): void {
    this.#isFreed = true;
    this.art?.destroy();
    this.art = undefined;
    for (const hold of this.#holds.splice(0)) hold.release();
  }

  async #load({ urls, place }: MapImage, assets: AssetsApi | undefined): Promise<Texture> {
    if (!assets) throw new MapError(place, 'a game that draws maps needs assets() among its plugins.');
    const errors: unknown[] = [];
    for (const url of urls) {
      if (this.#isFreed) break;
      const hold = assets.hold(url);
      this.#holds.push(hold);
      const error = await hold.ready.then(
        () => hold.errors[0],
        (thrown) => thrown,
      );
      const texture = assets.texture(url);
      if (texture) return texture;
      errors.push(error ?? 'it is not an image that Bolide reads. Save it as a PNG');
    }
    throw errorAt(place, errors[0]);
  }
}

/** The art of each file that somebody holds. */
export class ArtCache {
  readonly #loadings = new Map<MapFile, Loading>();
  readonly #render: RenderApi;
  readonly #findAssets: () => AssetsApi | undefined;

  constructor(render: RenderApi, findAssets: () => AssetsApi | undefined) {
    this.#render = render;
    this.#findAssets = findAssets;
  }

  hold(file: MapFile): ArtHold {
    const known = this.#loadings.get(file);
    const loading = known && !known.isFreed ? known : new Loading(file, this.#findAssets(), this.#render);
    this.#loadings.set(file, loading);
    loading.holders++;
    let isHeld = true;
    return {
      ready: loading.ready,
      get art() {
        return loading.art;
      },
      release: () => {
        if (isHeld && --loading.holders === 0) {
          loading.free();
          if (this.#loadings.get(file) === loading) this.#loadings.delete(file);
        }
        isHeld = false;
      },
    };
  }

  /** Plays the animated tiles. */
  advance(dt: number): void {
    for (const { art } of this.#loadings.values()) art?.animations.advance(dt);
  }

  destroy(): void {
    for (const loading of this.#loadings.values()) loading.free();
    this.#loadings.clear();
  }
}
