import type { Bounds } from 'pixi.js';

/** The texels across a tile. With one more on each side, for filtering across seams, its texture is 512. */
const TILE = 510;

/** One axis of a picture cut into tiles, and the stretch of them that is on screen. */
class TileAxis {
  /** Texels for each pixel of the file. */
  scale = 0;
  first = 0;
  last = -1;
  /** Texels across the picture, with a clear one at each end that smooths its edge when it is turned. */
  #texels = 0;

  /** Covers `from` to `to` of a side of `length`, at the first power of √2 that is no less than `scale`. */
  cover(length: number, from: number, to: number, scale: number): void {
    this.scale = 2 ** (Math.ceil(2 * Math.log2(scale) - 0.02) / 2);
    this.#texels = Math.ceil(length * this.scale) + 2;
    this.first = Math.max(0, Math.floor((from * this.scale + 1) / TILE));
    this.last = Math.min(Math.ceil(this.#texels / TILE) - 1, Math.floor((to * this.scale + 1) / TILE));
  }

  get count(): number {
    return Math.max(0, this.last - this.first + 1);
  }

  /** The texel of the picture at which a tile begins. */
  start(index: number): number {
    return index * TILE - 1;
  }

  /** The texels across a tile: the last is cut short. */
  size(index: number): number {
    return Math.min(TILE, this.#texels - index * TILE);
  }

  equals(other: TileAxis): boolean {
    return this.scale === other.scale && this.first === other.first && this.last === other.last;
  }

  copy(other: TileAxis): void {
    this.scale = other.scale;
    this.first = other.first;
    this.last = other.last;
    this.#texels = other.#texels;
  }
}

/** The tiles that show one part of a picture at one resolution. */
export class TileGrid {
  readonly x = new TileAxis();
  readonly y = new TileAxis();

  cover(size: { width: number; height: number }, visible: Bounds, scaleX: number, scaleY: number): void {
    this.x.cover(size.width, visible.minX, visible.maxX, scaleX);
    this.y.cover(size.height, visible.minY, visible.maxY, scaleY);
  }

  get count(): number {
    return this.x.count * this.y.count;
  }

  equals(other: TileGrid): boolean {
    return this.x.equals(other.x) && this.y.equals(other.y);
  }

  copy(other: TileGrid): void {
    this.x.copy(other.x);
    this.y.copy(other.y);
  }
}
