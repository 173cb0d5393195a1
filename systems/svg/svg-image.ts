import type { GraphicsContext } from 'pixi.js';
import { readSvg, type SvgFile } from './files/read-svg.ts';
import { flatPolygons } from './flat-polygons.ts';
import { createCanvas } from './raster/create-canvas.ts';
import { loadEnlargements } from './raster/enlargements.ts';

/** A point is painted from this alpha up, out of 255: the faint fringe of a blur is not. */
const PAINTED = 8;

/** One file, ready to draw by either route and shared by every entity that shows it. */
export class SvgImage {
  readonly width: number;
  readonly height: number;
  readonly omitted: readonly string[];
  /** The file as Pixi geometry, or why it cannot be. */
  readonly geometry: GraphicsContext | string;
  readonly #images: readonly HTMLImageElement[];
  #probe: CanvasRenderingContext2D | undefined;
  readonly #probed = { x: Number.NaN, y: 0, scale: 0, isPainted: false };

  /** `fragment` is that of the file's URL, such as "#icon", which may choose a `<view>` or a `:target`. */
  static async read(bytes: Uint8Array, fragment: string): Promise<SvgImage> {
    const file = readSvg(bytes);
    const images = await loadEnlargements(file, fragment);
    return new SvgImage(file, images, fragment ? 'its URL has a fragment' : flatPolygons(file));
  }

  private constructor(
    file: SvgFile,
    images: readonly HTMLImageElement[],
    geometry: GraphicsContext | string,
  ) {
    this.width = file.width;
    this.height = file.height;
    this.omitted = file.omitted;
    this.geometry = geometry;
    this.#images = images;
  }

  /** Paints the part that begins at pixel (`left`, `top`) of the picture as enlarged by the scales. */
  paint(canvas: CanvasRenderingContext2D, left: number, top: number, scaleX: number, scaleY: number): void {
    canvas.setTransform(scaleX, 0, 0, scaleY, -left, -top);
    const doublings = Math.max(0, Math.ceil(Math.log2(Math.max(scaleX, scaleY))));
    canvas.drawImage(
      this.#images[Math.min(doublings, this.#images.length - 1)],
      0,
      0,
      this.width,
      this.height,
    );
    canvas.resetTransform();
  }

  /** Whether there is paint at a point, judged by rasterising the one pixel that covers it at `scale`. */
  isPaintedAt(x: number, y: number, scale: number): boolean {
    if (!(x >= 0 && y >= 0 && x <= this.width && y <= this.height)) return false;
    const probed = this.#probed;
    if (x === probed.x && y === probed.y && scale === probed.scale) return probed.isPainted;
    this.#probe ??= createCanvas(1, 1);
    this.#probe.clearRect(0, 0, 1, 1);
    this.paint(this.#probe, x * scale - 0.5, y * scale - 0.5, scale, scale);
    const isPainted = this.#probe.getImageData(0, 0, 1, 1).data[3] >= PAINTED;
    return Object.assign(probed, { x, y, scale, isPainted }).isPainted;
  }

  destroy(): void {
    if (typeof this.geometry !== 'string') this.geometry.destroy();
    for (const image of this.#images) image.removeAttribute('src');
  }
}
