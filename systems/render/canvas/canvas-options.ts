import { Color, type ColorSource, type Container, type Renderer } from 'pixi.js';
import { checkPositive } from '../../../src/for-plugins.ts';

/** A Pixi `Application`, or its renderer and the container to draw in. */
export interface PixiHost {
  readonly renderer: Renderer;
  readonly stage: Container;
}

/** The canvas to draw on. */
export interface CanvasOptions {
  /** The element that gets the canvas. Default: `document.body`. */
  parent?: HTMLElement | null;
  /** In CSS pixels. Default: 800. */
  width?: number;
  /** In CSS pixels. Default: 600. */
  height?: number;
  /**
   * `'fit'` scales the same `width` by `height` picture to the largest size that the parent holds. `'fill'` makes the
   * canvas the parent's size, to show more or less of the world. Default: `'fixed'`.
   */
  resize?: 'fixed' | 'fit' | 'fill';
  /**
   * Canvas pixels for each CSS pixel. It is lowered if the device cannot make a canvas that large. Default: the
   * screen's `devicePixelRatio`, followed as it changes.
   */
  resolution?: number;
  /** The graphics API to try first; the other is the fallback. Default: `'webgl'`. */
  preference?: 'webgl' | 'webgpu';
  /** Multisampling, for Pixi objects of your own. Bolide's shapes are smooth without it. Default: false. */
  antialias?: boolean;
  /** Default: black. */
  background?: ColorSource;
  /** Below 1, the page shows through. It multiplies the alpha of `background`. Default: 1. */
  backgroundAlpha?: number;
  /** Draw inside an existing Pixi application, which keeps its canvas and does the rendering. */
  mount?: PixiHost;
}

/** The options of a canvas of Bolide's own, checked and with their defaults. */
export interface CanvasSettings extends Required<Omit<CanvasOptions, 'mount' | 'resolution'>> {
  parent: HTMLElement;
  resolution: number | undefined;
}

const DEFAULTS = {
  width: 800,
  height: 600,
  resize: 'fixed',
  preference: 'webgl',
  antialias: false,
  background: 0x000000,
  backgroundAlpha: 1,
} as const;

const CHOICES = { resize: ['fixed', 'fit', 'fill'], preference: ['webgl', 'webgpu'] };

/** No browser shows more pixels on a side. A larger `width` or `height` is taken for a mistake. */
const MAX_SIDE = 16_384;

/** The names of the canvas options that were given, `mount` aside. */
export function givenOptions(options: CanvasOptions): (keyof CanvasSettings)[] {
  const names = ['parent', 'resolution', ...Object.keys(DEFAULTS)] as (keyof CanvasSettings)[];
  return names.filter((name) => options[name] !== undefined);
}

/** Fills in the defaults, and throws if an option is unusable. */
export function canvasSettings(options: CanvasOptions): CanvasSettings {
  if (typeof document === 'undefined') {
    throw new Error('render() needs a browser page. Leave the plugin out to run headless.');
  }
  const given = Object.fromEntries(givenOptions(options).map((name) => [name, options[name]]));
  const settings: CanvasSettings = { ...DEFAULTS, parent: document.body, resolution: undefined, ...given };
  const { parent, width, height, resolution = devicePixelRatio } = settings;
  if (typeof parent?.append !== 'function') {
    throw new Error(
      `render() was given ${parent} as its parent. Pass an element that is already in the page.`,
    );
  }
  for (const [name, value] of Object.entries({ width, height, resolution })) {
    checkPositive(`render() ${name}`, value);
  }
  for (const name of ['resize', 'preference'] as const) {
    if (CHOICES[name].includes(settings[name])) continue;
    throw new Error(`render() ${name} is ${settings[name]}; it must be one of ${CHOICES[name].join(', ')}.`);
  }
  if (Math.max(width, height) * Math.min(settings.resolution ?? 1, 1) > MAX_SIDE) {
    throw new Error(
      `A ${width}×${height} canvas is over ${MAX_SIDE} pixels a side. Use a Camera to show a large world.`,
    );
  }
  // Pixi would drop the colour's own alpha.
  settings.backgroundAlpha *= alphaOf(settings.background);
  return settings;
}

function alphaOf(background: ColorSource): number {
  try {
    return new Color(background).alpha;
  } catch (cause) {
    const advice = "give a colour such as 0x102030 or 'navy', or set backgroundAlpha to 0 for none";
    throw new Error(`render() background is ${JSON.stringify(background)}; ${advice}.`, { cause });
  }
}
