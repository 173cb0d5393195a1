import type { Bounds, Container, Filter, Renderer, Texture } from 'pixi.js';
import type { Entity } from '../../src/index.ts';
import type { Coordinates } from './cameras/coordinates.ts';
import type { CanvasOptions } from './canvas/canvas-options.ts';
import type { SceneApi } from './entity-api.ts';
import type { Poses } from './poses/poses.ts';
import type { PixiRegistry } from './registry.ts';

/** The canvas, and how movement is shown on it. Everything has a default. */
export interface RenderOptions extends CanvasOptions {
  /** Interpolate between the last two steps; false draws the last step. Default: true. */
  interpolate?: boolean;
  /** A move of this many pixels in one step is a jump, and is not interpolated. Default: half the shorter side. */
  snapDistance?: number;
  /** Keeps pixel art crisp and steady: images are not smoothed, and sprites and cameras lie on whole pixels. */
  pixelArt?: boolean;
}

/** What `game.render` offers: Pixi's own objects, names for components to use, single entities, and coordinates. */
export interface RenderApi extends SceneApi, Coordinates {
  readonly renderer: Renderer;
  readonly canvas: HTMLCanvasElement;
  /** The option of that name, for a drawing plugin to follow. */
  readonly pixelArt: boolean;
  /** What is drawn each frame. Pixi objects that you add lie over everything, in pixels of the screen. */
  readonly stage: Container;
  /** Pixi objects that you add lie over the world-space layers, in pixels of the world, under the cameras. */
  readonly worldStage: Container;
  /** Textures for `Sprite` to name: your own, and each `RenderTarget`'s once a frame has been drawn. */
  readonly textures: PixiRegistry<Texture>;
  /** Filters for `Filters` to name. One left at Pixi's resolution of 1 is changed to `'inherit'`. */
  readonly filters: PixiRegistry<Filter>;
  /** The untrimmed rectangle of an entity's sprite in its own frame; empty until it is drawn with a texture. */
  spriteBounds(entity: Entity, out?: Bounds): Bounds;
  /** A PNG of the last frame: of the canvas, or of the render target or texture with this name. */
  screenshot(name?: string): Promise<Blob>;
  /** @internal Where entities are drawn, in a form that allocates nothing. */
  readonly poses: Pick<Poses, 'read' | 'readPosition' | 'snapDistance'>;
}
