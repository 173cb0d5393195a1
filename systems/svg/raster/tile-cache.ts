import { ImageSource, Rectangle, Texture } from 'pixi.js';
import type { SvgImage } from '../svg-image.ts';
import { createCanvas } from './create-canvas.ts';
import type { TileGrid } from './tile-grid.ts';

/** A tile that has not been drawn for this many frames is freed. */
const IDLE_FRAMES = 120;

/** A piece of a picture at one resolution. */
export interface Tile {
  readonly texture: Texture;
  readonly canvas: HTMLCanvasElement;
  readonly bytes: number;
  /** Where it lies, in the file's pixels. */
  readonly area: Rectangle;
  /** The last frame in which it was drawn. */
  frame: number;
}

const keyOf = ({ x, y }: TileGrid, column: number, row: number): string =>
  `${x.scale} ${y.scale} ${column} ${row}`;
const bytesOf = ({ x, y }: TileGrid, column: number, row: number): number =>
  4 * (x.size(column) + 2) * (y.size(row) + 2);

/** The textures of all of a game's pictures, within one budget of bytes. */
export class TileCache {
  bytes = 0;
  readonly #budget: number;
  readonly #byImage = new Map<SvgImage, Map<string, Tile>>();
  #frame = 0;
  /** The bytes of the tiles drawn in this frame, which cannot be freed to make room. */
  #bytesInUse = 0;

  constructor(budget: number) {
    this.#budget = budget;
  }

  beginFrame(): void {
    // A fast zoom leaves a screenful of tiles behind at every resolution that it passes.
    const most = this.#bytesInUse + this.#budget / 4;
    if (this.bytes > most) this.#free((tile) => this.bytes > most && tile.frame < this.#frame);
    this.#bytesInUse = 0;
    if (++this.#frame % IDLE_FRAMES === 0) this.#free((tile) => this.#frame - tile.frame > IDLE_FRAMES);
  }

  /** Whether the budget can hold a grid beside what this frame has drawn so far. */
  fits(image: SvgImage, grid: TileGrid): boolean {
    const tiles = this.#byImage.get(image);
    let room = this.#budget - this.#bytesInUse;
    for (let row = grid.y.first; row <= grid.y.last; row++) {
      for (let column = grid.x.first; column <= grid.x.last; column++) {
        if (tiles?.get(keyOf(grid, column, row))?.frame !== this.#frame) room -= bytesOf(grid, column, row);
        if (room < 0) return false;
      }
    }
    return true;
  }

  /** The tiles of a grid, rasterised now if need be, and kept for this frame. */
  take(image: SvgImage, grid: TileGrid): Tile[] {
    const tiles = this.#byImage.get(image) ?? new Map<string, Tile>();
    this.#byImage.set(image, tiles);
    const taken: Tile[] = [];
    for (let row = grid.y.first; row <= grid.y.last; row++) {
      for (let column = grid.x.first; column <= grid.x.last; column++) {
        const key = keyOf(grid, column, row);
        let tile = tiles.get(key);
        if (!tile) {
          tile = rasterise(image, grid, column, row);
          tiles.set(key, tile);
          this.bytes += tile.bytes;
        }
        this.#use(tile);
        taken.push(tile);
      }
    }
    this.#trim();
    return taken;
  }

  /** Keeps tiles for another frame. False if one of them has been freed. */
  keep(tiles: readonly Tile[]): boolean {
    for (let i = 0; i < tiles.length; i++) if (tiles[i].texture.destroyed) return false;
    for (let i = 0; i < tiles.length; i++) this.#use(tiles[i]);
    return true;
  }

  /** Frees every tile of a picture. */
  drop(image: SvgImage): void {
    for (const tile of this.#byImage.get(image)?.values() ?? []) this.#destroy(tile);
    this.#byImage.delete(image);
  }

  #use(tile: Tile): void {
    if (tile.frame !== this.#frame) this.#bytesInUse += tile.bytes;
    tile.frame = this.#frame;
  }

  /** Gets back within the budget: first with tiles that are off screen, then with those not yet drawn again. */
  #trim(): void {
    for (let age = 2; age > 0 && this.bytes > this.#budget; age--) {
      this.#free((tile) => this.bytes > this.#budget && this.#frame - tile.frame >= age);
    }
  }

  #free(isSpare: (tile: Tile) => boolean): void {
    for (const tiles of this.#byImage.values()) {
      for (const [key, tile] of tiles) if (isSpare(tile) && tiles.delete(key)) this.#destroy(tile);
    }
  }

  #destroy(tile: Tile): void {
    this.bytes -= tile.bytes;
    // On WebGPU, Pixi keeps every source it has batched, and warns if one is destroyed. So empty it instead.
    tile.texture.source.unload();
    tile.canvas.width = 0;
    tile.texture.destroy();
  }
}

function rasterise(image: SvgImage, grid: TileGrid, column: number, row: number): Tile {
  const { x, y } = grid;
  const [left, top, width, height] = [x.start(column), y.start(row), x.size(column), y.size(row)];
  const context = createCanvas(width + 2, height + 2);
  image.paint(context, left - 1, top - 1, x.scale, y.scale);
  const source = new ImageSource({ resource: context.canvas, scaleMode: 'linear', label: 'svg' });
  return {
    texture: new Texture({ source, frame: new Rectangle(1, 1, width, height) }),
    canvas: context.canvas,
    bytes: bytesOf(grid, column, row),
    area: new Rectangle(left / x.scale, top / y.scale, width / x.scale, height / y.scale),
    frame: -1,
  };
}
