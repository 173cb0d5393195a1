import { CanvasTextMetrics, fontStringFromTextStyle, TextStyle, type TextStyleOptions } from 'pixi.js';

let shared: CanvasRenderingContext2D | undefined;

/** A canvas that is only used to measure, set to a CSS font. */
export function measuringContext(font: string): CanvasRenderingContext2D {
  shared ??= document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  shared.font = font;
  return shared;
}

/** The CSS font that Pixi draws these options in. */
export const cssFont = (options: TextStyleOptions): string =>
  fontStringFromTextStyle({ ...TextStyle.defaultTextStyle, ...options } as TextStyle);

/** How many pixels a drop shadow reaches beyond the ink that casts it. */
export function shadowReach({ dropShadow }: Pick<TextStyleOptions, 'dropShadow'>): number {
  if (!dropShadow) return 0;
  const { blur, distance } = { ...TextStyle.defaultDropShadow, ...(dropShadow !== true && dropShadow) };
  return 1.5 * blur + Math.abs(distance);
}

/** How many pixels a text's italics, accents and shadow reach outside the box that Pixi measures. */
export function overhangOf(text: string, options: TextStyleOptions): number {
  const font = cssFont(options);
  const { ascent, descent } = CanvasTextMetrics.measureFont(font);
  const context = measuringContext(font);
  let most = 0;
  // Any word may begin or end a line.
  for (const word of new Set(text.split(/\s+/))) {
    const ink = context.measureText(word);
    most = Math.max(
      most,
      ink.actualBoundingBoxLeft,
      ink.actualBoundingBoxRight - ink.width,
      ink.actualBoundingBoxAscent - ascent,
      ink.actualBoundingBoxDescent - descent,
    );
  }
  return most + shadowReach(options);
}
