import { type Renderer, type RendererOptions, WebGLRenderer } from 'pixi.js';
import { fromClient } from '../../dom/index.ts';
import type { CanvasSettings } from './canvas-options.ts';
import { adoptLateExtensions } from './late-extensions.ts';

/** Starts a Pixi renderer on the preferred API or else the other, with a canvas that is not yet in the page. */
export async function createRenderer(settings: CanvasSettings): Promise<Renderer> {
  const attempts = settings.preference === 'webgpu' ? [startWebGpu, startWebGl] : [startWebGl, startWebGpu];
  for (const start of attempts) {
    const renderer = await start(document.createElement('canvas'), settings);
    if (!renderer) continue;
    premultiplyBackground(renderer);
    sharePointerMapping(renderer);
    adoptLateExtensions(renderer);
    return renderer;
  }
  throw new Error(
    'Bolide draws with WebGL 2 or WebGPU, and this browser lacks both or has switched them off. ' +
      'Turn on hardware acceleration, or use a current browser.',
  );
}

async function startWebGl(
  canvas: HTMLCanvasElement,
  settings: CanvasSettings,
): Promise<Renderer | undefined> {
  const { antialias, backgroundAlpha } = settings;
  // Made here because Pixi would fall back to WebGL 1, which cannot run the shaders.
  const context = canvas.getContext('webgl2', { alpha: backgroundAlpha < 1, antialias, stencil: true });
  if (!context) return undefined;
  const renderer = new WebGLRenderer();
  await renderer.init({ canvas, context, ...pixiOptions(settings) });
  return renderer;
}

async function startWebGpu(
  canvas: HTMLCanvasElement,
  settings: CanvasSettings,
): Promise<Renderer | undefined> {
  const adapter = await navigator.gpu?.requestAdapter().catch(() => null);
  if (!adapter || !canvas.getContext('webgpu')) return undefined;
  const { WebGPURenderer } = await import('./webgpu-renderer.ts');
  const renderer = new WebGPURenderer();
  // Pixi gets its own device, since it replaces only that kind when it is lost.
  await renderer.init({ canvas, ...pixiOptions(settings) });
  return renderer;
}

function pixiOptions({ antialias, background, backgroundAlpha }: CanvasSettings): Partial<RendererOptions> {
  // `CanvasSize` sets the real size, once the device's limits are known.
  return { width: 8, height: 8, resolution: 1, autoDensity: true, antialias, background, backgroundAlpha };
}

/** A page reads a canvas's colours as multiplied by their alpha, but Pixi clears it with the plain colour. */
function premultiplyBackground({ background }: Renderer): void {
  const rgba = [0, 0, 0, 0];
  Object.defineProperty(background, 'colorRgba', {
    get() {
      const { red, green, blue, alpha } = background.color;
      rgba[0] = red * alpha;
      rgba[1] = green * alpha;
      rgba[2] = blue * alpha;
      rgba[3] = alpha;
      return rgba;
    },
  });
}

/** Makes Pixi objects with listeners of their own see the pointer where entities do. */
function sharePointerMapping(renderer: Renderer): void {
  if (!renderer.events) return;
  renderer.events.mapPositionToPoint = (point, clientX, clientY) => {
    Object.assign(point, fromClient({ clientX, clientY }, renderer.canvas, renderer.screen));
  };
}
