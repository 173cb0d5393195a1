import { type ColorSource, WebGLRenderer } from 'pixi.js';

/** The canvas to draw on. */
export interface CanvasOptions {
  /** The graphics API to try first. Default: `'webgl'`. */
  preference?: 'webgl' | 'webgpu';
  /** The element that gets the canvas. Default: `document.body`. */
  parent?: HTMLElement | null;
  /** In CSS pixels. Default: 800. */
  width?: number;
  /** In CSS pixels. Default: 600. */
  height?: number;
  /** Canvas pixels for each CSS pixel. Default: the screen's `devicePixelRatio`. */
  resolution?: number;
  /** Multisampling, for Pixi objects of your own. Bolide's shapes are smooth without it. Default: false. */
  antialias?: boolean;
  /** Default: black. */
  background?: ColorSource;
  /** Below 1, the page shows through. Default: 1. */
  backgroundAlpha?: number;
}

/** The largest canvas that desktop browsers draw, in pixels a side. */
const MAX_SIDE = 16_384;

/** Starts a Pixi renderer and puts its canvas in the page. */
export async function createRenderer(options: CanvasOptions): Promise<WebGLRenderer> {
  if (typeof document === 'undefined') {
    throw new Error('render() needs a browser page. Leave the plugin out to run headless.');
  }
  const { parent = document.body, width = 800, height = 600, resolution = devicePixelRatio } = options;
  const { antialias = false, background = 0x000000, backgroundAlpha = 1 } = options;
  if (typeof parent?.append !== 'function') {
    throw new Error(
      `render() was given ${parent} as its parent. Pass an element that is already in the page.`,
    );
  }
  for (const [name, value] of Object.entries({ width, height, resolution })) {
    if (!(Number.isFinite(value) && value > 0))
      throw new Error(`render() ${name} is ${value}; it must be above 0.`);
  }
  if (Math.max(width, height) * resolution > MAX_SIDE) {
    throw new Error(
      `A ${width}×${height} canvas at resolution ${resolution} is over ${MAX_SIDE} pixels a side.`,
    );
  }

  // Made here because Pixi would fall back to WebGL 1, which cannot run the shaders.
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('webgl2', { alpha: backgroundAlpha < 1, antialias, stencil: true });
  if (!context) {
    throw new Error(
      'Bolide draws with WebGL 2, which this browser lacks or has switched off. ' +
        'Turn on hardware acceleration, or use a current browser.',
    );
  }
  const renderer = new WebGLRenderer();
  const size = { width, height, resolution, autoDensity: true };
  await renderer.init({ canvas, context, ...size, antialias, background, backgroundAlpha });
  parent.append(canvas);
  return renderer;
}
