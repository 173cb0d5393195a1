import type { ValueOf } from '../src/index.ts';
import { defineComponent } from './define.ts';
import { finite } from './rules.ts';

/** Leaves an entity out of the picture, or a whole layer or camera. The simulation goes on as before. */
export const Hidden = defineComponent('Hidden', {}, {}, { cosmetic: true });

/**
 * Where an entity lies in the picture: on the `Layer` of that name, over those of a lower `z`. Entities of equal `z`
 * are drawn in slot order. One without this component is at `z` 0 on the default layer, whose name is `''`.
 *
 * @example
 * ```ts
 * import { createRuntime, Local } from 'bolide';
 * import { Circle, DrawOrder, Layer, Position, Renderable } from 'bolide/components';
 *
 * const { world } = await createRuntime();
 * world.spawn(Local(), Layer({ name: 'sky', order: -1 }));
 * world.spawn(Position(), Circle({ radius: 80 }), Renderable(), DrawOrder({ layer: 'sky', z: 2 }));
 * ```
 */
export const DrawOrder = defineComponent(
  'DrawOrder',
  { layer: 'string', z: 'f32' },
  {},
  { cosmetic: true, rules: { z: finite } },
);
export type DrawOrder = ValueOf<typeof DrawOrder>;

/**
 * Makes an entity a layer, drawn over those of a lower `order`; the default layer's is 0. On a `'screen'` layer,
 * positions are pixels on the screen, and neither cameras nor wrapping move them.
 */
export const Layer = defineComponent(
  'Layer',
  { name: 'string', order: 'f32', space: ['world', 'screen'] },
  {},
  { cosmetic: true, rules: { order: finite } },
);
export type Layer = ValueOf<typeof Layer>;

/** How an entity's colours combine with what lies under it. The modes are Pixi's. */
export const Blend = defineComponent(
  'Blend',
  { mode: ['normal', 'add', 'multiply', 'screen', 'erase', 'min', 'max'] },
  {},
  { cosmetic: true },
);
export type Blend = ValueOf<typeof Blend>;
