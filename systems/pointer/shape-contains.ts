import { Chain, drawnShapeOf, NO_COLOR, partsOf, Renderable } from '../../components/index.ts';
import { shapeContains } from '../../src/geometry/index.ts';
import type { Entity, Vector, World } from '../../src/index.ts';

/** Whether a point of an entity's own frame lies on it. */
export type PointTest = (point: Vector) => boolean;

/** The test for an entity's shape, stroke included, if it has a shape. A chain has one only while it is drawn. */
export function shapeTest(world: World, entity: Entity): PointTest | undefined {
  const component = drawnShapeOf(world, entity);
  const paint = world.has(entity, Renderable) ? world.get(entity, Renderable) : undefined;
  if (!component || (component === Chain && !paint)) return undefined;
  const margin = paint && (paint.stroke !== NO_COLOR || component === Chain) ? paint.strokeWidth / 2 : 0;
  const parts = partsOf(world, entity, component);
  return (point) => parts.some((part) => shapeContains(part, point, margin));
}
