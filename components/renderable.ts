import type { ValueOf } from '../src/index.ts';
import { defineComponent } from './define.ts';
import { color, finite, notNegative } from './rules.ts';

/** As a `fill` or a `stroke`: leave it out. */
export const NO_COLOR = -1;

/**
 * Draws an entity's shape at its `Position`. Colours are `0xRRGGBB` or `NO_COLOR`. As in SVG, a shape is filled
 * and not stroked unless told otherwise. The stroke straddles the outline, and `alpha` fades both as one.
 */
export const Renderable = defineComponent(
  'Renderable',
  { fill: 'i32', stroke: 'i32', strokeWidth: 'f32', alpha: 'f32' },
  { fill: 0xffffff, stroke: NO_COLOR, strokeWidth: 2, alpha: 1 },
  { cosmetic: true, rules: { fill: color, stroke: color, strokeWidth: notNegative, alpha: finite } },
);
export type Renderable = ValueOf<typeof Renderable>;
