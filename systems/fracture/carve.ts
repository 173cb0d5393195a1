import { GRID, MAX_OUTLINE_POINTS } from '../../src/geometry/for-plugins.ts';
import type { Entity, Vector, World } from '../../src/index.ts';
import { applyCut } from './entities/replace.ts';
import { Solid } from './entities/solid.ts';
import { cuttersOf } from './entities/wrapped-cutters.ts';
import { type FractureOptions, readOptions, readPoint } from './options.ts';
import { difference, intersection } from './regions/booleans.ts';
import { fragmentsOf, withoutSlivers } from './regions/fragments.ts';
import { thicknessOf } from './regions/region.ts';

/**
 * Removes from an entity all that lies inside some points of the world. Returns what is left, largest first; the
 * first is the entity itself. If nothing is left, the entity is despawned. A cut that misses changes nothing.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Body, Box, Position } from 'bolide/components';
 * import { carve } from 'bolide/fracture';
 * import { polygonCorners } from 'bolide/geometry';
 *
 * const { world } = await createRuntime();
 * const ground = world.spawn(Position({ y: 300 }), Box({ width: 800, height: 200 }), Body({ type: 'static' }));
 * carve(world, ground, polygonCorners({ sides: 12, radius: 40 }, { x: 50, y: 200 }));
 * ```
 */
export function carve(
  world: World,
  entity: Entity,
  points: readonly Vector[],
  options: FractureOptions = {},
): Entity[] {
  const { speed, minThickness } = readOptions('carve', options);
  if (!Array.isArray(points) || points.length < 3 || points.length > MAX_OUTLINE_POINTS) {
    throw new RangeError(
      `carve takes a list of 3 to ${MAX_OUTLINE_POINTS} points, such as polygonCorners gives.`,
    );
  }
  const outline = Array.from(points, (point, index) => readPoint(`carve's points[${index}]`, point));
  const solid = new Solid(world, entity, 'carve');
  const removed = cuttersOf(solid, outline);
  // A cutter that lies along an edge overlaps it by no more than rounding.
  const overlaps = removed.length > 0 ? intersection(solid.rings, removed) : [];
  if (!overlaps.some((region) => thicknessOf(region) > 2 * GRID)) return [entity];
  const fragments = fragmentsOf(withoutSlivers(difference(solid.rings, removed), minThickness), minThickness);
  return applyCut(solid, { kind: 'carve', fragments, removed, speed, minThickness });
}
