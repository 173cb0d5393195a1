import { TextStyle, type TextStyleFontWeight, type TextStyleOptions } from 'pixi.js';
import { NO_COLOR, type Text } from '../../../components/index.ts';
import type { Font } from './fonts.ts';

/** A style that the game has named. */
export interface NamedStyle {
  readonly options: TextStyleOptions;
  readonly revision: number;
}

/** The Pixi text styles that components can name. */
export class NamedStyles {
  revision = 0;
  readonly #styles = new Map<string, NamedStyle>();

  define(name: string, options: TextStyleOptions): void {
    if (typeof options !== 'object' || options === null || options instanceof TextStyle) {
      throw new TypeError(`The style "${name}" must be a plain object: the options of a Pixi TextStyle.`);
    }
    if (options.tagStyles) {
      throw new Error(
        `The style "${name}" has tagStyles, but text is never markup. Use a PixiObject for that.`,
      );
    }
    // Pixi throws here, and not in some later frame, for a colour that it cannot read.
    new TextStyle({ ...options });
    this.#styles.set(name, { options: { ...options }, revision: ++this.revision });
  }

  get(name: string): NamedStyle | undefined {
    return this.#styles.get(name);
  }
}

/** Equal for two components whose glyphs have the same shape and paint, whatever their size and layout. */
export function glyphKey(value: Text, font: Font, named: NamedStyle | undefined): string {
  const { weight, italic, fill, stroke, strokeWidth, size } = value;
  const paint = isTintable(value, named) ? '' : `${fill} ${stroke} ${strokeWidth} ${size} ${named?.revision}`;
  return `${font.revision} ${weight} ${italic} ${paint}`;
}

/** Equal for two components that can share a Pixi style. */
export function styleKey(value: Text, font: Font, named: NamedStyle | undefined): string {
  return `${glyphKey(value, font, named)} ${value.fill} ${value.size} ${value.align} ${value.wrapWidth}`;
}

/** Whether white glyphs, tinted, would look the same. */
export const isTintable = ({ fill, stroke }: Text, named: NamedStyle | undefined): boolean =>
  !named && fill !== NO_COLOR && stroke === NO_COLOR;

export function styleOptions(value: Text, font: Font, named: NamedStyle | undefined): TextStyleOptions {
  const { size, fill, stroke, strokeWidth, wrapWidth } = value;
  return {
    fontFamily: font.family,
    fontSize: size,
    fontWeight: String(value.weight) as TextStyleFontWeight,
    fontStyle: value.italic ? 'italic' : 'normal',
    fill: fill === NO_COLOR ? { color: 0, alpha: 0 } : fill,
    ...(stroke !== NO_COLOR &&
      strokeWidth > 0 && { stroke: { color: stroke, width: strokeWidth, join: 'round' } }),
    align: value.align,
    wordWrap: wrapWidth > 0,
    wordWrapWidth: wrapWidth,
    breakWords: true,
    ...named?.options,
  };
}
