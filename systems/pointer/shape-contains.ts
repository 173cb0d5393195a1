import { anchorOffset } from '../../components/for-plugins.ts';
import { Chain, drawnShapeOf, NO_COLOR, partsOf, Renderable } from '../../components/index.ts';
import { add, shapeContains, shapeReach } from '../../src/geometry/index.ts';
import type { Entity, Vector, World } from '../../src/index.ts';

/** Whether a point of an entity's own frame lies on it. */
export type PointTest = (point: Vector) => boolean;

/** The test for an entity's shape, stroke included, if it has a shape. A chain has one only while it is drawn. */
export function shapeTest(world: World, entity: Entity): PointTest | undefined {
  const component = drawnShapeOf(world, entity);
  const paint = world.has(entity, Renderable) ? world.get(entity, Renderable) : undefined;
  if (!component || (component === Chain && !paint)) return undefined;
  const margin = paint && (paint.stroke !== NO_COLOR || component === Chain) ? paint.strokeWidth / 2 : 0;
  const offset = anchorOffset(world, entity);
  const parts = partsOf(world, entity, component).map((part) => ({
    ...part,
    ...add(offset, { x: part.x ?? 0, y: part.y ?? 0 }),
  }));
  const reach = parts.reduce((most, part) => Math.max(most, shapeReach(part)), 0) + 2 * margin;
  return (point) =>
    point.x * point.x + point.y * point.y <= reach * reach &&
    parts.some((part) => shapeContains(part, point, margin));
}
