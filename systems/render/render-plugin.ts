import { Container, type Renderer } from 'pixi.js';
import { type Plugin, type PluginContext, Priority } from '../../src/index.ts';
import { type CanvasOptions, createRenderer } from './create-renderer.ts';
import { Scene } from './scene.ts';

/** The canvas, and how movement is shown on it. Everything has a default. */
export interface RenderOptions extends CanvasOptions {
  /** Blend between the last two steps; false draws the last step. Default: true. */
  interpolate?: boolean;
  /** A move of this many pixels in one step is a jump, and is not blended. Default: half the shorter side. */
  snapDistance?: number;
}

/** What `game.render` offers. */
export interface Render {
  readonly renderer: Renderer;
  readonly canvas: HTMLCanvasElement;
  /** What is drawn each frame. Entities are its first child; Pixi objects that you add lie over them. */
  readonly stage: Container;
}

/**
 * Draws every entity that has a `Position`, a `Renderable` and a shape. It runs at `Priority.UTILITY`, so it
 * shows what frame systems of any higher priority have done.
 */
export function render(options: RenderOptions = {}): Plugin<'render', Render> {
  return { name: 'render', setup: (context) => setUp(context, options) };
}

async function setUp(context: PluginContext, options: RenderOptions): Promise<Render> {
  const { world, addSystem, onDestroy, keepState } = context;
  const { interpolate = true, snapDistance } = options;
  if (snapDistance !== undefined && !(snapDistance >= 0)) {
    throw new RangeError(`render() snapDistance is ${snapDistance}; it must be 0 or more pixels.`);
  }
  const renderer = await createRenderer(options);
  onDestroy(() => renderer.destroy({ removeView: true }));
  const stage = new Container({ label: 'stage' });
  onDestroy(() => stage.destroy({ children: true }));
  const scene = new Scene(world);
  onDestroy(() => scene.destroy());
  stage.addChild(scene.container);

  keepState({ load: () => scene.forget() });
  addSystem({
    name: 'render.poses',
    priority: Number.NEGATIVE_INFINITY,
    step: () => scene.poses.recordStep(),
  });
  addSystem({
    name: 'render',
    priority: Priority.UTILITY,
    frame({ alpha }) {
      const { width, height } = renderer.screen;
      scene.update(interpolate ? alpha : 1, snapDistance ?? Math.min(width, height) / 2);
      // Pixi cannot compile a shader without a context. Once it is back, Pixi uploads every texture again.
      if (!renderer.context.isLost) renderer.render({ container: stage });
    },
  });
  return { renderer, canvas: renderer.canvas, stage };
}
