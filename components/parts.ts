import type { Shape } from '../src/geometry/index.ts';
import type { AnyComponent, Entity, World } from '../src/index.ts';
import { Compound } from './compound.ts';
import { Chain, Outline } from './outlines.ts';
import { Box, Capsule, Circle, Polygon } from './shapes.ts';

type ReadParts = (world: World, entity: Entity) => readonly Shape[];

const READERS = new Map<AnyComponent, ReadParts>([
  [Polygon, (world, entity) => [{ shape: 'polygon', ...world.get(entity, Polygon) }]],
  [Circle, (world, entity) => [{ shape: 'circle', ...world.get(entity, Circle) }]],
  [Box, (world, entity) => [{ shape: 'box', ...world.get(entity, Box) }]],
  [Outline, (world, entity) => [{ shape: 'outline', ...world.get(entity, Outline) }]],
  [Compound, (world, entity) => world.get(entity, Compound).parts],
  [Chain, (world, entity) => [{ shape: 'chain', ...world.get(entity, Chain) }]],
  [Capsule, (world, entity) => [{ shape: 'capsule', ...world.get(entity, Capsule) }]],
]);

/** The components that give an entity a shape. An entity with several collides as all, and is drawn as the first. */
export const SHAPES: readonly AnyComponent[] = Object.freeze([...READERS.keys()]);

/** The shape component that an entity is drawn and picked as: the first of {@link SHAPES} that it has. */
export const drawnShapeOf = (world: World, entity: Entity): AnyComponent | undefined =>
  SHAPES.find((component) => world.has(entity, component));

/**
 * The shapes that one component gives an entity, in the entity's frame: the parts of a `Compound`, or else a single
 * shape. By default the component is the one that is drawn. The list is empty if the entity does not have it.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Box, partsOf } from 'bolide/components';
 * import { shapeArea } from 'bolide/geometry';
 *
 * const { world } = await createRuntime();
 * const crate = world.spawn(Box({ width: 20, height: 10 }));
 * console.log(partsOf(world, crate).map(shapeArea)); // [200]
 * ```
 */
export function partsOf(
  world: World,
  entity: Entity,
  component: AnyComponent | undefined = drawnShapeOf(world, entity),
): readonly Shape[] {
  return (component && world.has(entity, component) && READERS.get(component)?.(world, entity)) || [];
}
