import type { ValueOf } from '../src/index.ts';
import { defineLazyComponent } from './define.ts';
import { NO_COLOR } from './renderable.ts';
import { color, finite, notNegative, share, tint } from './rules.ts';

const STROKE_RULES = { width: notNegative, color: tint, alpha: finite, softness: share, z: finite };

/**
 * Draws a straight line, such as a rope or a beam. Each end is a point on an entity. An end that names no entity is a
 * point on the line's own entity or, if that has no `Position`, a point in the world. It needs the `lines` plugin.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Line, Position } from 'bolide/components';
 *
 * const { world } = await createRuntime();
 * const [ship, ore] = [world.spawn(Position()), world.spawn(Position({ x: 70 }))];
 * world.spawn(Line({ from: ship, fromX: -12, to: ore })); // a rope from the ship's tail
 * world.add(ship, Line({ toX: 400, width: 8, softness: 1 })); // a beam from its nose
 * ```
 */
export const Line = defineLazyComponent(
  'Line',
  {
    from: 'entity',
    fromX: 'f32',
    fromY: 'f32',
    to: 'entity',
    toX: 'f32',
    toY: 'f32',
    width: 'f32',
    color: 'i32',
    alpha: 'f32',
    /** From 0, a sharp edge, to 1, which fades all the way from the middle. */
    softness: 'f32',
    /** Added to the `z` of its entity's `DrawOrder`. */
    z: 'f32',
  },
  { width: 2, color: 0xffffff, alpha: 1 },
  { cosmetic: true, rules: { ...STROKE_RULES, fromX: finite, fromY: finite, toX: finite, toY: finite } },
);
export type Line = ValueOf<typeof Line>;

/**
 * Draws a fading ribbon along the path of an entity that has a `Position`. It needs the `lines` plugin.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Position, Trail, Velocity } from 'bolide/components';
 *
 * const { world } = await createRuntime();
 * world.spawn(Position(), Velocity({ x: 300 }), Trail({ seconds: 0.4, width: 8, color: 0xffb45e }));
 * ```
 */
export const Trail = defineLazyComponent(
  'Trail',
  {
    /** How long each part of it lasts, in game time. */
    seconds: 'f32',
    /** The point on the entity that leaves it. */
    x: 'f32',
    y: 'f32',
    width: 'f32',
    endWidth: 'f32',
    color: 'i32',
    /** With `NO_COLOR`, the colour does not change. */
    endColor: 'i32',
    /** At the entity. It falls to 0 at the far end. */
    alpha: 'f32',
    /** From 0, a sharp edge, to 1, which fades all the way from the middle. */
    softness: 'f32',
    /** Added to the `z` of its entity's `DrawOrder`. */
    z: 'f32',
  },
  { seconds: 0.5, width: 6, color: 0xffffff, endColor: NO_COLOR, alpha: 1 },
  {
    cosmetic: true,
    rules: {
      ...STROKE_RULES,
      seconds: notNegative,
      x: finite,
      y: finite,
      endWidth: notNegative,
      endColor: color,
    },
  },
);
export type Trail = ValueOf<typeof Trail>;
