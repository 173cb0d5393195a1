import type { Renderer, Texture } from 'pixi.js';
import type { World } from '../../../src/index.ts';
import { entityLabel, type ProblemReporter } from '../../../src/plugin-kit/index.ts';
import type { View } from '../cameras/view.ts';
import type { PixiRegistry } from '../registry.ts';
import { resolutionOf, ViewTexture } from './view-texture.ts';

/** The largest texture that WebGPU guarantees, in pixels a side. */
const MAX_SIDE = 8192;

const hasTarget = (view: View): boolean => view.target !== undefined;

/** The textures of views, with those of render targets entered under their names. */
export class ViewTextures {
  /** The views that have a render target, by its name. */
  readonly targets = new Map<string, View>();
  /** Whether any view has a texture, or asks for one. */
  inUse = false;
  readonly #world: World;
  readonly #renderer: Renderer;
  readonly #registry: PixiRegistry<Texture>;
  readonly #textures = new Map<View, ViewTexture>();
  /** Replaced, but perhaps still bound by the sprites that showed them. */
  readonly #retired: ViewTexture[] = [];

  constructor(world: World, renderer: Renderer, registry: PixiRegistry<Texture>) {
    this.#world = world;
    this.#renderer = renderer;
    this.#registry = registry;
  }

  /** The texture of a view, made if need be. */
  of(view: View): ViewTexture {
    const texture = this.#textures.get(view) ?? new ViewTexture(this.#renderer, view);
    this.#textures.set(view, texture);
    this.inUse = true;
    return texture;
  }

  /** Brings the names up to date. Call it before the render world's `update`, in which sprites look them up. */
  update(views: readonly View[], problems: ProblemReporter): void {
    this.inUse = this.#textures.size > 0 || views.some(hasTarget);
    if (!this.inUse) return;
    for (const [name, view] of this.targets) {
      const isKept = views.includes(view) && view.target?.name === name && this.of(view).suits(view);
      if (isKept && this.#registry.get(name) === this.of(view).texture) continue;
      if (this.#registry.get(name) === this.of(view).texture) this.#registry.delete(name);
      this.targets.delete(name);
      this.#retire(view);
    }
    for (const [view, texture] of this.#textures) {
      if (!views.includes(view) || !texture.suits(view)) this.#retire(view);
    }
    for (const view of views) {
      if (!view.target || this.targets.get(view.target.name) === view) continue;
      const { name } = view.target;
      const fault = this.#faultOf(view, name);
      if (fault) {
        problems.report(`The RenderTarget of entity ${entityLabel(this.#world, view.entity)} ${fault}.`);
        continue;
      }
      this.targets.set(name, view);
      this.#registry.set(name, this.of(view).texture);
    }
  }

  /** Frees the textures that were replaced. Call it once nothing shows them. */
  sweep(): void {
    while (this.#retired.length > 0) this.#retired.pop()?.destroy();
  }

  forget(): void {
    for (const texture of this.#textures.values()) texture.forget();
  }

  destroy(): void {
    for (const name of this.targets.keys()) this.#registry.delete(name);
    for (const view of this.#textures.keys()) this.#retire(view);
    this.sweep();
  }

  #retire(view: View): void {
    const texture = this.#textures.get(view);
    if (texture) this.#retired.push(texture);
    this.#textures.delete(view);
  }

  #faultOf(view: View, name: string): string | undefined {
    const side = Math.round(Math.max(view.area.width, view.area.height) * resolutionOf(view, this.#renderer));
    if (name === '') return "has no name; give it one for sprites to use: RenderTarget({ name: 'map' })";
    if (this.#registry.get(name)) return `is named "${name}", as another texture is; rename one of them`;
    if (side > MAX_SIDE)
      return `is ${side} pixels a side, and the most is ${MAX_SIDE}; lower its size or resolution`;
    return undefined;
  }
}
