import type { ValueOf } from '../src/index.ts';
import { defineComponent } from './define.ts';
import { finite, notNegative, tint } from './rules.ts';

/**
 * Draws an SVG file at the entity's `Position`, sharp at any zoom; it needs the `svg()` plugin. `source` is an
 * asset's alias or a URL. A `width` or `height` of 0 is the file's own, or keeps its proportions if the other is
 * given. The anchor is the point of the picture that lies on the position, from 0 to 1.
 */
export const Svg = defineComponent(
  'Svg',
  {
    source: 'string',
    width: 'f32',
    height: 'f32',
    anchorX: 'f32',
    anchorY: 'f32',
    tint: 'u32',
    alpha: 'f32',
  },
  { anchorX: 0.5, anchorY: 0.5, tint: 0xffffff, alpha: 1 },
  {
    cosmetic: true,
    rules: { width: notNegative, height: notNegative, anchorX: finite, anchorY: finite, tint, alpha: finite },
  },
);
export type Svg = ValueOf<typeof Svg>;
