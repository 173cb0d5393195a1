import { Container, Sprite, Texture } from 'pixi.js';
import type { Projection } from '../projection.ts';
import type { SvgImage } from '../svg-image.ts';
import type { Tile, TileCache } from './tile-cache.ts';
import { TileGrid } from './tile-grid.ts';

const wanted = new TileGrid();
/** A picture is never coarser than this many texels a side, even with the budget spent. */
const COARSEST = 16;

/** The raster route: sprites for the tiles of a picture that are in sight, at the resolution they are seen at. */
export class TiledImage extends Container {
  /** Whether the budget forced a lower resolution than the screen's. */
  isCoarse = false;
  readonly #image: SvgImage;
  readonly #tiles: TileCache;
  readonly #grid = new TileGrid();
  readonly #sprites: Sprite[] = [];
  #shown: readonly Tile[] = [];

  constructor(image: SvgImage, tiles: TileCache) {
    super();
    this.#image = image;
    this.#tiles = tiles;
  }

  /** Readies the tiles for one drawing. While the same ones serve, it allocates nothing. */
  show({ visible, scaleX, scaleY }: Projection): void {
    const image = this.#image;
    wanted.cover(image, visible, scaleX, scaleY);
    this.isCoarse = false;
    if (wanted.equals(this.#grid) && this.#tiles.keep(this.#shown)) return;

    let share = 1;
    const side = Math.max(image.width * scaleX, image.height * scaleY);
    while (side * share > COARSEST && !this.#tiles.fits(image, wanted)) {
      share /= 2;
      wanted.cover(image, visible, scaleX * share, scaleY * share);
    }
    this.isCoarse = share < 1;
    this.#grid.copy(wanted);
    this.#place(this.#tiles.take(image, wanted));
  }

  #place(tiles: readonly Tile[]): void {
    this.#shown = tiles;
    const sprites = this.#sprites;
    while (sprites.length < tiles.length) sprites.push(this.addChild(new Sprite({ roundPixels: false })));
    sprites.forEach((sprite, i) => {
      const tile: Tile | undefined = tiles[i];
      sprite.visible = tile !== undefined;
      sprite.texture = tile?.texture ?? Texture.EMPTY;
      if (!tile) return;
      sprite.position.set(tile.area.x, tile.area.y);
      sprite.setSize(tile.area.width, tile.area.height);
    });
  }
}
