import type { ValueOf } from '../src/index.ts';
import { defineComponent } from './define.ts';
import { NO_COLOR } from './renderable.ts';
import { color, notNegative } from './rules.ts';

/**
 * A soft halo along the edge of a `Renderable` shape or outline, fading out over `radius` pixels. `strength` is its
 * opacity at the edge. With `NO_COLOR`, it has the colour of the stroke, or else of the fill.
 */
export const Glow = defineComponent(
  'Glow',
  { radius: 'f32', strength: 'f32', color: 'i32' },
  { radius: 14, strength: 0.6, color: NO_COLOR },
  { cosmetic: true, rules: { radius: notNegative, strength: notNegative, color } },
);
export type Glow = ValueOf<typeof Glow>;
