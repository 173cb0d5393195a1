import type { Renderer } from 'pixi.js';
import type { CanvasSettings } from './canvas-options.ts';
import { largestTexture } from './largest-texture.ts';

/**
 * Keeps a canvas the size that `resize` asks for, with one canvas pixel for each pixel of the screen.
 * Resizing clears a canvas, so a change waits for `update`, just before a frame is drawn.
 */
export class CanvasSize {
  readonly #renderer: Renderer;
  readonly #settings: CanvasSettings;
  readonly #invalidate = (): void => {
    this.#isStale = true;
  };
  readonly #observer = new ResizeObserver(this.#invalidate);
  #isStale = true;
  #density = 0;
  /** The size to keep under `resize: 'fixed'`. */
  #fixed: { readonly width: number; readonly height: number };
  /** The most pixels that the browser gives a canvas, once it has refused more. No API tells it beforehand. */
  #maxArea = Infinity;
  /** The canvas's pixels after the last resize here. Other values mean that the game has resized the renderer. */
  #pixelWidth = 0;
  #pixelHeight = 0;

  constructor(renderer: Renderer, settings: CanvasSettings) {
    this.#renderer = renderer;
    this.#settings = settings;
    this.#fixed = settings;
    if (settings.resize !== 'fixed') {
      // An inline canvas leaves a gap under it, which would overflow the parent.
      Object.assign(renderer.canvas.style, { display: 'block', marginInline: 'auto' });
      this.#observer.observe(settings.parent);
      addEventListener('resize', this.#invalidate);
    }
    this.#apply(settings.width, settings.height, 1, 1);
    this.update();
  }

  /** Applies any change to the parent's size or the pixel ratio. Returns false if there was none. */
  update(): boolean {
    const density = this.#settings.resolution ?? devicePixelRatio;
    const wasResized = this.#adoptGameResize();
    if (!this.#isStale && density === this.#density) return wasResized;
    this.#isStale = false;
    this.#density = density;
    this.#follow();
    return true;
  }

  destroy(): void {
    this.#observer.disconnect();
    removeEventListener('resize', this.#invalidate);
  }

  /** Adopts a size that the game has given the renderer, within the device's limits. False if there is none. */
  #adoptGameResize(): boolean {
    const { canvas, screen, resolution } = this.#renderer;
    if (canvas.width === this.#pixelWidth && canvas.height === this.#pixelHeight) return false;
    this.#fixed = { width: screen.width, height: screen.height };
    this.#resize(screen.width, screen.height, resolution);
    return true;
  }

  #follow(): void {
    const { resize, width, height } = this.#settings;
    if (resize === 'fixed') {
      this.#apply(Math.round(this.#fixed.width), Math.round(this.#fixed.height), 1);
      return;
    }
    const room = this.#room();
    // A hidden parent has no size to follow.
    if (!(room.width >= 1 && room.height >= 1)) return;
    if (resize === 'fit') this.#apply(width, height, Math.min(room.width / width, room.height / height));
    else this.#apply(Math.floor(room.width), room.height === Infinity ? height : Math.floor(room.height), 1);
  }

  /** Shows `width` by `height` units at `zoom` CSS pixels each. */
  #apply(width: number, height: number, zoom: number, density: number = this.#density): void {
    this.#resize(width, height, density * zoom);
    Object.assign(this.#renderer.canvas.style, { width: `${width * zoom}px`, height: `${height * zoom}px` });
  }

  /** Resizes the renderer at the `wanted` resolution, or at the highest that the device allows. */
  #resize(width: number, height: number, wanted: number): void {
    const renderer = this.#renderer;
    const { canvas } = renderer;
    const most = Math.min(
      largestTexture(renderer) / Math.max(width, height),
      // Leaves room for rounding both sides up.
      (Math.sqrt(this.#maxArea) - 1) / Math.sqrt(width * height) - 0.5 / Math.min(width, height),
    );
    const resolution = Math.max(Math.min(wanted, most), 1 / Math.min(width, height));
    // Pixi misses a change that keeps the number of pixels, as zooming the page does under 'fill'.
    if (resolution !== renderer.resolution) renderer.view.resize(8, 8, renderer.resolution);
    renderer.resize(width, height, resolution);
    this.#pixelWidth = canvas.width;
    this.#pixelHeight = canvas.height;

    // WebGL gives a smaller buffer than was asked for, in silence. A lost context has none.
    const granted = 'gl' in renderer ? renderer.gl.drawingBufferWidth * renderer.gl.drawingBufferHeight : 0;
    if (granted === 0 || granted >= Math.min(canvas.width * canvas.height, this.#maxArea)) return;
    this.#maxArea = granted;
    this.#resize(width, height, wanted);
  }

  /** The parent's content box, or the window for the body. A height that follows the canvas is no limit. */
  #room(): { width: number; height: number } {
    const { parent } = this.#settings;
    const style = getComputedStyle(parent);
    const sum = (...lengths: string[]): number =>
      lengths.reduce((total, length) => total + (Number.parseFloat(length) || 0), 0);
    const width = parent.clientWidth - sum(style.paddingLeft, style.paddingRight);
    const padding = sum(style.paddingTop, style.paddingBottom);
    if (parent === document.body) {
      return { width, height: innerHeight - padding - sum(style.marginTop, style.marginBottom) };
    }

    const own = this.#renderer.canvas.style;
    const [ownHeight, before] = [own.height, parent.offsetHeight];
    own.height = `${before + 100}px`;
    const follows = parent.offsetHeight > before;
    own.height = ownHeight;
    return { width, height: follows ? Infinity : parent.clientHeight - padding };
  }
}
