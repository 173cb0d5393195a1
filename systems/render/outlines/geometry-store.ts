import { BlockAllocator } from '../block-allocator.ts';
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
  /** Counted in pieces. */
  readonly #blocks = new BlockAllocator();

  /** Holds the geometry under `key`, calling `build` only if there is none. */
  hold(key: string, build: () => Tessellation): SharedGeometry {
    const geometry = this.#byKey.get(key) ?? this.#store(key, build());
    geometry.holders++;
    return geometry;
  }

  release(geometry: SharedGeometry): void {
    if (--geometry.holders > 0) return;
    this.#byKey.delete(geometry.key);
    this.#blocks.free(geometry.start / PIECE_TEXELS, geometry.pieces);
  }

  #store(key: string, { floats, radius }: Tessellation): SharedGeometry {
    const texels = floats.length / 4;
    const pieces = texels / PIECE_TEXELS;
    const start = this.#blocks.allocate(pieces) * PIECE_TEXELS;
    this.texture.reserve(this.#blocks.end * PIECE_TEXELS);
    this.texture.floats.set(floats, start * 4);
    this.texture.touchRange(start, start + texels);
    const geometry = { key, start, pieces, radius, holders: 0 };
    this.#byKey.set(key, geometry);
    return geometry;
  }
}
