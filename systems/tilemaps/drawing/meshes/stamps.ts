import { DataTexture, type QuadMesh } from '../../../render/index.ts';
import type { TileTransform } from '../../model/tile-transform.ts';
import type { Atlas } from '../art/atlas.ts';
import { stampsGlsl } from '../shaders/tile-glsl.ts';
import { stampsWgsl } from '../shaders/tile-wgsl.ts';
import type { LayerView } from './layer-view.ts';
import { TILE_VARYINGS } from './shader-inputs.ts';

/** Pictures that lie anywhere on a layer, drawn in the order that they are added. */
export class Stamps {
  readonly #records = new DataTexture(4);
  readonly #mesh: QuadMesh;

  constructor(layer: LayerView, atlas: Atlas) {
    const kind = {
      glsl: stampsGlsl(atlas.pageCount),
      wgsl: stampsWgsl(atlas.pageCount),
      varyings: TILE_VARYINGS,
      textures: { uStamps: this.#records },
    };
    this.#mesh = layer.createMesh(kind, atlas);
  }

  /** `transform` places the picture, as a square whose side is 1. */
  add(number: number, { a, b, c, d, x, y }: TileTransform, opacity: number): void {
    const index = this.#mesh.count++;
    this.#records.reserve(index * 2 + 2);
    this.#records.floats.set([a, b, c, d, x, y, number], index * 8);
    this.setOpacity(index, opacity);
  }

  setOpacity(index: number, opacity: number): void {
    this.#records.floats[index * 8 + 7] = opacity;
    this.#records.touch(index * 2);
  }

  destroy(): void {
    this.#mesh.destroy();
    this.#records.destroy();
  }
}
