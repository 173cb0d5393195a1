import { type Renderer, RendererType } from 'pixi.js';
import { type CanvasSettings, MAX_SIDE } from './canvas-options.ts';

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

  constructor(renderer: Renderer, settings: CanvasSettings) {
    this.#renderer = renderer;
    this.#settings = settings;
    if (settings.resize !== 'fixed') {
      // An inline canvas leaves a gap under it, which would overflow the parent.
      Object.assign(renderer.canvas.style, { display: 'block', marginInline: 'auto' });
      this.#observer.observe(settings.parent);
      addEventListener('resize', this.#invalidate);
    }
    this.update();
  }

  /** Applies any change to the parent's size or the pixel ratio. Returns false if there was none. */
  update(): boolean {
    const density = this.#settings.resolution ?? devicePixelRatio;
    if (!this.#isStale && density === this.#density) return false;
    this.#isStale = false;
    this.#density = density;
    this.#follow();
    return true;
  }

  destroy(): void {
    this.#observer.disconnect();
    removeEventListener('resize', this.#invalidate);
  }

  #follow(): void {
    const { resize, width, height } = this.#settings;
    const { screen } = this.#renderer;
    if (resize === 'fixed') {
      // Taken from the renderer, which the game may have resized.
      this.#apply(Math.round(screen.width), Math.round(screen.height), 1);
      return;
    }
    const room = this.#room();
    // A hidden parent has no size to follow.
    if (!(room.width >= 1 && room.height >= 1)) return;
    if (resize === 'fit') this.#apply(width, height, Math.min(room.width / width, room.height / height));
    else this.#apply(Math.floor(room.width), room.height === Infinity ? height : Math.floor(room.height), 1);
  }

  /** Shows `width` by `height` units at `zoom` CSS pixels each. */
  #apply(width: number, height: number, zoom: number): void {
    const renderer = this.#renderer;
    const most = MAX_SIDE[renderer.type === RendererType.WEBGPU ? 'webgpu' : 'webgl'];
    const resolution = Math.min(this.#density * zoom, most / Math.max(width, height));
    // Pixi misses a change that keeps the number of pixels, as zooming the page does under 'fill'.
    if (resolution !== renderer.resolution) renderer.view.resize(8, 8, renderer.resolution);
    renderer.resize(width, height, Math.max(resolution, 1 / Math.min(width, height)));
    Object.assign(renderer.canvas.style, { width: `${width * zoom}px`, height: `${height * zoom}px` });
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
