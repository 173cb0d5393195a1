import { type AbstractBitmapFont, BitmapFont, Cache, TextStyle, type TextStyleOptions, uid } from 'pixi.js';

/** The size, in pixels, at which Pixi lays glyphs out. */
const BAKED_SIZE = 100;

/** How dense a sheet must be for glyphs this many of the screen's pixels tall: a power of two. */
export const sheetResolution = (pixels: number): number =>
  Math.min(4, Math.max(0.25, 2 ** Math.ceil(Math.log2(pixels / BAKED_SIZE))));

/**
 * Installs a bitmap font that gains glyphs as they are needed, and returns its name. Pixi would do so by itself,
 * but at one resolution, once for each stroked style, and for ever.
 */
export function installSheet(options: TextStyleOptions, resolution: number, isTinted: boolean): string {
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
  BitmapFont.install({ name, style, resolution, chars: ' ', dynamicFill: isTinted, padding: 8 });
  return name;
}

export function uninstallSheet(name: string): void {
  // On WebGPU, Pixi keeps the bind group of every batch that it has drawn, and each would warn of this.
  for (const { texture } of Cache.get<AbstractBitmapFont<unknown>>(`${name}-bitmap`).pages) {
    texture.source.removeAllListeners('change');
    texture.source.style.removeAllListeners('change');
  }
  BitmapFont.uninstall(name);
}
