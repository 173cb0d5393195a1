import { partsOf, SHAPES } from '../../components/index.ts';
import { kindOf, shapePieces } from '../../src/geometry/for-plugins.ts';
import type { Shape } from '../../src/geometry/index.ts';
import type { Entity, World } from '../../src/index.ts';
import { type Geometry, MAX_CORNERS } from './engine/engine.ts';

/** A list of points was checked when it was written. A size may be 0, or anything after a write to its column. */
const isSound = (part: Shape): boolean => 'points' in part || kindOf(part).fault(part) === undefined;

/** The parts of all of an entity's shape components, without those of no size. */
export const collidingPartsOf = (world: World, entity: Entity): Shape[] =>
  SHAPES.flatMap((component) => partsOf(world, entity, component)).filter(isSound);

/**
 * What an entity collides as: circles, convex polygons and chains, in pixels in its own frame. It reads components
 * alone, so it is current between steps. A shape of no size is left out.
 */
export function piecesOf(world: World, entity: Entity): Geometry[] {
  return collidingPartsOf(world, entity).flatMap((part) => shapePieces(part, MAX_CORNERS));
}
