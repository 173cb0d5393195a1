import { Container, type Renderer, RendererType } from 'pixi.js';
import { fitBatchShader } from './batch-shader.ts';
import { type CanvasOptions, canvasSettings, givenOptions, type PixiHost } from './canvas-options.ts';
import { CanvasSize } from './canvas-size.ts';
import { createRenderer } from './create-renderer.ts';
import { releaseTestContext } from './test-context.ts';
import { unbindUniforms } from './unbind-uniforms.ts';

/** Where a game is drawn: a renderer and canvas of its own, or a container in another Pixi application. */
export class Surface {
  readonly renderer: Renderer;
  readonly stage = new Container({ label: 'stage' });
  /** Whether the renderer is a host's, and the host renders the stage. */
  readonly isMounted: boolean;
  readonly #size: CanvasSize | undefined;
  readonly #listeners: (() => void)[] = [];
  /** The shape in which Pixi's runners take a listener. */
  readonly #restores = {
    contextChange: (): void => {
      for (const listener of this.#listeners) listener();
    },
  };

  /** Without a `size`, the renderer is a host's. */
  constructor(renderer: Renderer, size?: CanvasSize) {
    this.renderer = renderer;
    this.#size = size;
    this.isMounted = !size;
    renderer.runners.contextChange.add(this.#restores);
    fitBatchShader(renderer);
  }

  /** False while a WebGL context is lost, when Pixi cannot compile a shader, and once a host has destroyed the stage. */
  get canDraw(): boolean {
    const { renderer } = this;
    if (this.stage.destroyed || isDestroyed(renderer)) return false;
    return !('context' in renderer && renderer.context.isLost);
  }

  /** Follows the parent's size and the pixel ratio. Call it at the start of each frame. False if neither changed. */
  resize(): boolean {
    return this.#size?.update() ?? false;
  }

  /** Calls `listener` when a lost context or device has been replaced, which leaves render textures empty. */
  onRestore(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Frees the stage and, unless they are a host's, the renderer and its canvas. */
  destroy(): void {
    const { renderer } = this;
    this.stage.destroy({ children: true });
    this.#size?.destroy();
    releaseTestContext();
    if (isDestroyed(renderer)) return;
    renderer.runners.contextChange.remove(this.#restores);
    if (this.isMounted) return;
    unbindUniforms(renderer);
    renderer.destroy({ removeView: true });
  }
}

/** Starts a renderer and puts its canvas in the page, or joins the application given as `mount`. */
export async function openSurface(options: CanvasOptions): Promise<Surface> {
  if (options.mount !== undefined) return mounted(options.mount, givenOptions(options));
  const settings = canvasSettings(options);
  const renderer = await createRenderer(settings);
  settings.parent.append(renderer.canvas);
  return new Surface(renderer, new CanvasSize(renderer, settings));
}

function mounted(host: PixiHost, given: readonly string[]): Surface {
  if (!host?.renderer?.renderPipes || typeof host.stage?.addChild !== 'function') {
    throw new TypeError(
      'render() mount takes a Pixi Application after `await app.init()`, or { renderer, stage }.',
    );
  }
  if (given.length > 0) {
    throw new Error(
      `render() was given mount and ${given.join(', ')}. A mounted game uses its host's canvas as it is.`,
    );
  }
  const { renderer, stage } = host;
  const isWebGl2 = 'context' in renderer && renderer.context.webGLVersion === 2;
  if (!isWebGl2 && renderer.type !== RendererType.WEBGPU) {
    throw new Error('Bolide draws with WebGL 2 or WebGPU, and the renderer given as mount uses neither.');
  }
  const surface = new Surface(renderer);
  stage.addChild(surface.stage);
  return surface;
}

const isDestroyed = (renderer: Renderer): boolean => !renderer.renderPipes;
