import { kindOf } from '../src/geometry/for-plugins.ts';
import { shapeOutline } from '../src/geometry/index.ts';
import type { Entity, ValueOf, Vector, World } from '../src/index.ts';
import { defineLazyComponent } from './define.ts';
import { partsOf } from './parts.ts';
import { perAxis } from './per-axis.ts';
import { finite } from './rules.ts';
import { Sprite, SpriteAnimation } from './sprite.ts';

/**
 * Which point of a shape is drawn at its `Position`: from (0, 0), the top left of its bounds, to (1, 1). The shape
 * grows, turns and scales round that point. Like `Scale`, it changes how an entity is drawn and picked, but not how it
 * collides.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Anchor, Box, Position, Renderable } from 'bolide/components';
 *
 * const { world } = await createRuntime();
 * const bar = world.spawn(Position({ x: 20, y: 20 }), Box({ width: 100, height: 8 }), Anchor({ x: 0 }), Renderable());
 * world.edit(bar, Box).width = 60; // its left end stays at x = 20
 * ```
 */
export const Anchor = defineLazyComponent(
  'Anchor',
  perAxis('f32'),
  { x: 0.5, y: 0.5 },
  { cosmetic: true, rules: perAxis(finite) },
);
export type Anchor = ValueOf<typeof Anchor>;

const NONE: Vector = { x: 0, y: 0 };

/** How far its `Anchor` moves an entity's shape, in the entity's own frame. A sprite has an anchor of its own. */
export function anchorOffset(world: World, entity: Entity): Vector {
  if (!world.has(entity, Anchor) || world.has(entity, Sprite) || world.has(entity, SpriteAnimation))
    return NONE;
  const anchor = world.get(entity, Anchor);
  const points = partsOf(world, entity)
    .filter((part) => 'points' in part || !kindOf(part).fault(part))
    .flatMap((part) => shapeOutline(part).points);
  const along = (axis: 'x' | 'y'): number => {
    const least = points.reduce((low, point) => Math.min(low, point[axis]), Infinity);
    const most = points.reduce((high, point) => Math.max(high, point[axis]), -Infinity);
    // With no valid shape, this is NaN.
    return -(least + (most - least) * anchor[axis]) || 0;
  };
  return { x: along('x'), y: along('y') };
}
