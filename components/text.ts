import { data, type ValueOf } from '../src/index.ts';
import { defineComponent } from './define.ts';
import { NO_COLOR } from './renderable.ts';
import { color, finite, notNegative } from './rules.ts';

/** The most UTF-16 code units that one `Text` or `BitmapText` holds. */
export const MAX_TEXT_LENGTH = 10_000;
const MAX_SIZE = 2048;

const lettering = <const Name extends string>(name: Name) =>
  defineComponent(
    name,
    {
      text: 'string',
      font: 'string',
      size: 'f32',
      weight: 'u16',
      italic: 'bool',
      fill: 'i32',
      stroke: 'i32',
      strokeWidth: 'f32',
      align: ['left', 'center', 'right', 'justify'],
      wrapWidth: 'f32',
      anchorX: 'f32',
      anchorY: 'f32',
      alpha: 'f32',
      style: 'string',
    },
    {
      font: 'sans-serif',
      size: 24,
      weight: 400,
      fill: 0xffffff,
      stroke: NO_COLOR,
      strokeWidth: 2,
      anchorX: 0.5,
      anchorY: 0.5,
      alpha: 1,
    },
    {
      cosmetic: true,
      rules: {
        text: ({ length }) =>
          length <= MAX_TEXT_LENGTH ||
          `it is ${length} characters long, and the most is ${MAX_TEXT_LENGTH}: share it among several entities`,
        font: (font) => font.trim() !== '' || "a font is an asset's alias or a CSS font family",
        size: (size) => (size > 0 && size <= MAX_SIZE) || `a size is above 0 and at most ${MAX_SIZE} pixels`,
        weight: (weight) =>
          (weight >= 1 && weight <= 1000) || 'a weight is 1 to 1000: 400 is normal, 700 bold',
        fill: color,
        stroke: color,
        strokeWidth: notNegative,
        wrapWidth: notNegative,
        anchorX: finite,
        anchorY: finite,
        alpha: finite,
      },
    },
  );

/**
 * Draws plain text at the entity's `Position`; it needs the `display()` plugin. `font` is an asset's alias or a CSS
 * font family. A `wrapWidth` of 0 breaks lines only at `\n`. `style` names a Pixi text style given to `game.display`.
 */
export const Text = lettering('Text');
export type Text = ValueOf<typeof Text>;

/** As `Text`, but put together from a sheet of glyphs, so that it is cheap to change. `font` may be a bitmap font. */
export const BitmapText = lettering('BitmapText');
export type BitmapText = ValueOf<typeof BitmapText>;

/** Draws the Pixi object that `game.display` knows by this name, made with `props`, at the entity's `Position`. */
export const PixiObject = defineComponent(
  'PixiObject',
  { name: 'string', props: data<object>({}) },
  {},
  { cosmetic: true },
);
export type PixiObject = ValueOf<typeof PixiObject>;
