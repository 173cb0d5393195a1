import { CanvasSource, type Renderer, Texture } from 'pixi.js';
import { stopSmoothing } from '../../../assets/for-plugins.ts';
import { unbindSource } from '../../../assets/index.ts';
import type { RenderApi } from '../../../render/index.ts';
import { MapError } from '../../loading/map-error.ts';

/** A shader has 16 textures on every device, and needs two of them for its records. */
const MAX_PAGES = 12;
/** Up to this many images are used as they are. More are copied onto shared pages. */
const MAX_UNPACKED = 8;
const PAGE_SIDE = 4096;

/** Pixels that tiles are cut from. */
export interface Sheet {
  readonly width: number;
  readonly height: number;
  /** For messages. */
  readonly place: string;
  /** A texture that has exactly these pixels, if there is one. */
  readonly texture?: Texture;
  paint(context: CanvasRenderingContext2D, x: number, y: number): void;
}

/** Where a sheet lies. */
export interface Spot {
  readonly page: number;
  readonly x: number;
  readonly y: number;
}

/** The few textures that hold any number of sheets, so that one draw call can use them all. */
export class Pages {
  readonly textures: Texture[] = [];
  readonly spots = new Map<Sheet, Spot>();
  readonly #own: Texture[] = [];

  constructor(sheets: readonly Sheet[], render: RenderApi) {
    const largest = largestSide(render.renderer);
    const isFew = sheets.filter(({ texture }) => texture).length <= MAX_UNPACKED;
    const toPack: Sheet[] = [];
    for (const sheet of sheets) {
      const side = Math.max(sheet.width, sheet.height);
      if (side > largest)
        throw new MapError(
          sheet.place,
          `it is ${side} pixels long, and this device draws at most ${largest}. Split it.`,
        );
      if (!sheet.texture || (!isFew && side <= PAGE_SIDE)) toPack.push(sheet);
      else this.spots.set(sheet, { page: this.textures.push(sheet.texture) - 1, x: 0, y: 0 });
    }
    const sizes = this.#pack(toPack);
    const over = [...this.spots].find(([, { page }]) => page >= MAX_PAGES)?.[0];
    if (over)
      throw new MapError(
        over.place,
        `the map's tilesets do not fit on ${MAX_PAGES} textures of ${PAGE_SIDE} pixels square. Remove those that it does not use.`,
      );
    for (const size of sizes) this.#paint(size, toPack);
    if (render.pixelArt) for (const { source } of this.textures) stopSmoothing(source);
  }

  destroy(): void {
    for (const texture of this.#own) {
      unbindSource(texture.source);
      texture.destroy(true);
    }
  }

  /** In rows, tallest first. Returns the size of each new page. */
  #pack(sheets: Sheet[]): { width: number; height: number }[] {
    const sizes: { width: number; height: number }[] = [];
    let [x, y] = [0, 0];
    for (const sheet of sheets.sort((a, b) => b.height - a.height)) {
      let size = sizes.at(-1);
      if (size && x + sheet.width > PAGE_SIDE) [x, y] = [0, size.height];
      if (!size || y + sheet.height > PAGE_SIDE) {
        size = { width: 1, height: 1 };
        sizes.push(size);
        [x, y] = [0, 0];
      }
      this.spots.set(sheet, { page: this.textures.length + sizes.length - 1, x, y });
      x += sheet.width;
      size.width = Math.max(size.width, x);
      size.height = Math.max(size.height, y + sheet.height);
    }
    return sizes;
  }

  #paint(size: { width: number; height: number }, sheets: readonly Sheet[]): void {
    const source = new CanvasSource({ ...size, resolution: 1, autoGenerateMipmaps: false });
    const context = source.resource.getContext('2d', {
      willReadFrequently: true,
    }) as CanvasRenderingContext2D;
    for (const sheet of sheets) {
      const spot = this.spots.get(sheet);
      if (spot?.page === this.textures.length) sheet.paint(context, spot.x, spot.y);
    }
    const texture = new Texture({ source });
    this.textures.push(texture);
    this.#own.push(texture);
  }
}

/** A lost context answers null. */
const largestSide = (renderer: Renderer): number =>
  'gpu' in renderer
    ? renderer.gpu.device.limits.maxTextureDimension2D
    : ('gl' in renderer && renderer.gl.getParameter(renderer.gl.MAX_TEXTURE_SIZE)) || Infinity;
