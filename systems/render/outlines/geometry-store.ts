import { DataTexture } from '../data-texture.ts';
import { PIECE_TEXELS, type Tessellation } from './tessellate.ts';

/** A tessellation on the GPU. */
export interface SharedGeometry {
  readonly key: string;
  /** Its first texel. */
  readonly start: number;
  readonly pieces: number;
  readonly radius: number;
  holders: number;
}

/** Tessellations in one texture, each stored once and freed when its last holder lets go. */
export class GeometryStore {
  readonly texture = new DataTexture(4);
  readonly #byKey = new Map<string, SharedGeometry>();
  /** The starts of freed blocks, by size. Sizes are rounded up so that blocks find new tenants. */
  readonly #freeBlocks = new Map<number, number[]>();
  #end = 0;

  /** Holds the geometry under `key`, calling `build` only if there is none. */
  hold(key: string, build: () => Tessellation): SharedGeometry {
    const geometry = this.#byKey.get(key) ?? this.#store(key, build());
    geometry.holders++;
    return geometry;
  }

  release(geometry: SharedGeometry): void {
    if (--geometry.holders > 0) return;
    this.#byKey.delete(geometry.key);
    this.#freeList(blockSize(geometry.pieces)).push(geometry.start);
  }

  #store(key: string, { floats, radius }: Tessellation): SharedGeometry {
    const texels = floats.length / 4;
    const pieces = texels / PIECE_TEXELS;
    const size = blockSize(pieces);
    let start = this.#freeList(size).pop();
    if (start === undefined) {
      start = this.#end;
      this.#end += size;
      this.texture.reserve(this.#end);
    }
    this.texture.floats.set(floats, start * 4);
    this.texture.touchRange(start, start + texels);
    const geometry = { key, start, pieces, radius, holders: 0 };
    this.#byKey.set(key, geometry);
    return geometry;
  }

  #freeList(size: number): number[] {
    const starts = this.#freeBlocks.get(size) ?? [];
    this.#freeBlocks.set(size, starts);
    return starts;
  }
}

/** In texels. */
const blockSize = (pieces: number): number => 2 ** Math.ceil(Math.log2(pieces)) * PIECE_TEXELS;
