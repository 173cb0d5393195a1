import type { ValueOf } from '../src/index.ts';
import { defineLazyComponent } from './define.ts';
import { bits, notNegative } from './rules.ts';

const acceleration = (value: number): true | string =>
  Math.abs(value) <= 1e9 || 'it is in pixels a second squared, from -1e9 to 1e9';

/**
 * Accelerates the bodies and shots near an entity that has a `Position`, whatever their mass. It needs the `fields`
 * plugin.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { ForceField, Position } from 'bolide/components';
 * import { fields } from 'bolide/fields';
 *
 * const { world } = await createRuntime({ plugins: [fields()] });
 * world.spawn(Position({ x: 400, y: 300 }), ForceField({ pull: 900, falloff: 'inverse-square' })); // a gravity well
 * world.spawn(Position({ x: 100, y: 300 }), ForceField({ pushY: -600, width: 80, height: 400 })); // an updraught
 * ```
 */
export const ForceField = defineLazyComponent(
  'ForceField',
  {
    /** Towards the centre, in pixels a second squared. A negative pull repels. */
    pull: 'f32',
    /** In one direction, in pixels a second squared. It turns with the entity. */
    pushX: 'f32',
    pushY: 'f32',
    /** Slows what is inside, as a body's `linearDamping` does. A push then has a top speed of push / drag. */
    drag: 'f32',
    /** Each of these three limits the field's area, unless it is 0. The rectangle turns with the entity. */
    radius: 'f32',
    width: 'f32',
    height: 'f32',
    /** How the field weakens outside `innerRadius`. `'linear'` reaches 0 at `radius`. */
    falloff: ['none', 'linear', 'inverse-square'],
    /** The field has its full strength here. Further in, the pull shrinks to 0 at the centre. */
    innerRadius: 'f32',
    /** The layers of the bodies that it acts on, one bit each. */
    mask: 'u32',
    /** Whether it acts on shots, and on all else that has a `Velocity` and no `Body`. */
    shots: 'bool',
  },
  { innerRadius: 32, mask: 0xffffffff, shots: true },
  {
    rules: {
      pull: acceleration,
      pushX: acceleration,
      pushY: acceleration,
      drag: notNegative,
      radius: notNegative,
      width: notNegative,
      height: notNegative,
      innerRadius: notNegative,
      mask: bits,
    },
  },
);
export type ForceField = ValueOf<typeof ForceField>;
