import {
  Color,
  Container,
  type Filter,
  Matrix,
  type Renderer,
  RenderTexture,
  Sprite,
  Texture,
} from 'pixi.js';
import { NO_COLOR, type WrapArea } from '../../../components/index.ts';
import { unbindSource } from '../../assets/index.ts';
import type { LayerStack } from '../cameras/layer-stack.ts';
import type { View } from '../cameras/view.ts';
import { applyFilters } from '../filters/filter-stacks.ts';

const CLEAR = [0, 0, 0, 0];
const lapMatrix = new Matrix();

/** What a view is drawn with in this frame. */
export interface Pass {
  readonly stack: LayerStack;
  readonly wrap: WrapArea;
  readonly filters: readonly Filter[];
  /** `0xRRGGBB`, or `NO_COLOR`. */
  readonly background: number;
  readonly dt: number;
}

/** The texture that a view is drawn into: a render target, or a viewport on its way to the canvas. */
export class ViewTexture {
  /** The finished picture. */
  readonly texture: RenderTexture;
  readonly #renderer: Renderer;
  readonly #fades: boolean;
  /** The picture before its filters, while there are any. */
  #unfiltered: RenderTexture | undefined;
  readonly #sprite = new Sprite();
  readonly #root = new Container({ children: [this.#sprite] });
  #isBlank = true;
  /** The share of a trail that is due to fade, but is too small for Pixi's eight bits of alpha. */
  #owedFade = 0;

  constructor(renderer: Renderer, view: View) {
    this.#renderer = renderer;
    this.#fades = fades(view);
    this.texture = this.#create(view);
  }

  /** Whether it has the size and the format that the view needs. */
  suits(view: View): boolean {
    const { source } = this.texture;
    const resolution = resolutionOf(view, this.#renderer);
    const { width, height } = view.area;
    const sizeIsRight =
      source.pixelWidth === pixels(width, resolution) && source.pixelHeight === pixels(height, resolution);
    return sizeIsRight && source.resolution === resolution && this.#fades === fades(view);
  }

  draw(view: View, { stack, wrap, filters, background, dt }: Pass): void {
    if (filters.length > 0 !== (this.#unfiltered !== undefined)) {
      if (this.#unfiltered) free(this.#unfiltered);
      this.#unfiltered = filters.length > 0 ? this.#create(view) : undefined;
      this.#isBlank = true;
    }
    const target = this.#unfiltered ?? this.texture;
    const trail = view.target?.trail ?? 0;
    const clearColor = background === NO_COLOR ? CLEAR : Color.shared.setValue(background).toArray();
    let clear = trail === 0 || this.#isBlank;
    this.#isBlank = false;
    // While time stands still, drawing over a trail again would only harden its edges.
    if (clear || dt > 0) {
      if (!clear) this.#fade(target, background, 1 - 255 ** (-dt / trail));
      const { minX, maxX, minY, maxY } = view.laps;
      for (let y = minY; y <= maxY; y++) {
        for (let x = minX; x <= maxX; x++) {
          lapMatrix.set(1, 0, 0, 1, x * wrap.width, y * wrap.height).prepend(view.matrix);
          stack.poseForView(view, lapMatrix, x === maxX && y === maxY, target.source.resolution);
          this.#renderer.render({ container: stack.container, target, clear, clearColor });
          clear = false;
        }
      }
    }
    if (!this.#unfiltered) return;
    this.#cover(this.#unfiltered, filters);
    this.#renderer.render({ container: this.#root, target: this.texture, clear: true, clearColor: CLEAR });
  }

  /** The context was lost, and the picture with it. */
  forget(): void {
    this.#isBlank = true;
  }

  destroy(): void {
    this.#root.destroy({ children: true });
    if (this.#unfiltered) free(this.#unfiltered);
    free(this.texture);
  }

  #create(view: View): RenderTexture {
    const renderer = this.#renderer;
    const resolution = resolutionOf(view, renderer);
    // In eight bits, a dim pixel rounds back to itself, and a fading trail leaves a stain for ever.
    const isDeep = this.#fades && (!('gl' in renderer) || renderer.context.extensions.colorBufferFloat);
    return RenderTexture.create({
      width: pixels(view.area.width, resolution) / resolution,
      height: pixels(view.area.height, resolution) / resolution,
      resolution,
      antialias: !view.target?.trail && renderer.view.antialias,
      ...(isDeep && { format: 'rgba16float' }),
    });
  }

  #fade(target: RenderTexture, background: number, share: number): void {
    this.#owedFade = 1 - (1 - this.#owedFade) * (1 - share);
    const levels = Math.floor(this.#owedFade * 255);
    if (levels === 0) return;
    this.#owedFade -= levels / 255;
    const sprite = this.#cover(Texture.WHITE, []);
    sprite.alpha = (levels + 0.5) / 255;
    if (background === NO_COLOR) sprite.blendMode = 'erase';
    else sprite.tint = background;
    this.#renderer.render({ container: this.#root, target, clear: false });
  }

  /** Readies the sprite to cover the whole picture with a texture. */
  #cover(texture: Texture, filters: readonly Filter[]): Sprite {
    const sprite = this.#sprite;
    sprite.texture = texture;
    sprite.setSize(this.texture.width, this.texture.height);
    sprite.alpha = 1;
    sprite.tint = 0xffffff;
    sprite.blendMode = 'normal';
    applyFilters(sprite, filters);
    return sprite;
  }
}

function free(texture: RenderTexture): void {
  unbindSource(texture.source);
  texture.destroy(true);
}

/** A view's texture pixels for each of its own. */
export const resolutionOf = (view: View, renderer: Renderer): number =>
  view.target?.resolution || renderer.resolution;

const pixels = (size: number, resolution: number): number => Math.max(1, Math.round(size * resolution));

const fades = ({ target }: View): boolean =>
  target !== undefined && target.trail > 0 && target.trail < Infinity;
