import { type AbstractBitmapFont, BitmapFont, Cache, TextStyle, type TextStyleOptions, uid } from 'pixi.js';
import { unbindSource } from '../../assets/for-plugins.ts';

/** The size, in pixels, at which Pixi lays glyphs out. */
const BAKED_SIZE = 100;

/** How many glyphs of that size the sheet for one text may have the room of. */
const ROOM = 2048;

/** Pixi measures every pair of glyphs in a kerned sheet, which for a large script would take minutes. */
const BEYOND_LATIN = /[^\s -\u017f\u2010-\u2027]/;

/** How a sheet is made, besides its style. */
export interface SheetPlan {
  /** A power of two. */
  readonly resolution: number;
  readonly skipKerning: boolean;
}

/** Plans for a text whose glyphs are this many of the screen's pixels tall. */
export function planSheet(text: string, pixels: number): SheetPlan {
  const wanted = Math.ceil(Math.log2(pixels / BAKED_SIZE));
  const affordable = Math.floor(Math.log2(ROOM / new Set(text).size) / 2);
  return {
    resolution: 2 ** Math.max(-2, Math.min(2, wanted, affordable)),
    skipKerning: BEYOND_LATIN.test(text),
  };
}

/**
 * Installs a bitmap font that gains glyphs as they are needed, and returns its name. Pixi would do so by itself,
 * but at one resolution, once for each stroked style, and for ever.
 */
export function installSheet(options: TextStyleOptions, plan: SheetPlan, isTinted: boolean): string {
  const style = new TextStyle({
    ...options,
    lineHeight: 0,
    wordWrap: false,
    ...(isTinted && { fill: 0xffffff }),
  });
  const growth = BAKED_SIZE / style.fontSize;
  style.fontSize = BAKED_SIZE;
  if (style._stroke) style.stroke = { ...style._stroke, width: style._stroke.width * growth };
  if (style.dropShadow) {
    const { blur, distance } = style.dropShadow;
    style.dropShadow = { ...style.dropShadow, blur: blur * growth, distance: distance * growth };
  }
  const name = `bolide-glyphs-${uid('textStyle')}`;
  BitmapFont.install({ name, style, ...plan, chars: ' ', dynamicFill: isTinted, padding: 8 });
  return name;
}

export function uninstallSheet(name: string): void {
  for (const { texture } of Cache.get<AbstractBitmapFont<unknown>>(`${name}-bitmap`).pages) {
    unbindSource(texture.source);
  }
  BitmapFont.uninstall(name);
}
