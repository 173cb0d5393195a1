import type { ValueOf } from '../src/index.ts';
import { defineLazyComponent } from './define.ts';
import { finite } from './rules.ts';

const factor = (value: number): true | string =>
  (value !== 0 && finite(value) === true) || 'it must be finite, and not 0';

/**
 * Draws only the part of an entity's `Sprite` that lies inside its `Outline`. The functions of `bolide/fracture` give
 * it to every piece. `x` and `y` are where the picture's anchor lies in the entity's frame. `scaleX` and `scaleY`
 * are the `Scale` at which the outline fits the picture, so at that `Scale` it is drawn as large as it collides.
 */
export const Cutout = defineLazyComponent(
  'Cutout',
  { x: 'f32', y: 'f32', scaleX: 'f32', scaleY: 'f32' },
  { scaleX: 1, scaleY: 1 },
  { cosmetic: true, rules: { x: finite, y: finite, scaleX: factor, scaleY: factor } },
);
export type Cutout = ValueOf<typeof Cutout>;
