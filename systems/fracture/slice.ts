import type { Entity, Vector, World } from '../../src/index.ts';
import { applyCut } from './entities/replace.ts';
import { Solid } from './entities/solid.ts';
import { cuttersOf } from './entities/wrapped-cutters.ts';
import { type FractureOptions, readOptions, readPoint } from './options.ts';
import { kerfsOf } from './patterns/chords.ts';
import { difference, union } from './regions/booleans.ts';
import { fragmentsOf, withoutSlivers } from './regions/fragments.ts';

/**
 * Cuts an entity along the segment between two points of the world, wherever the segment passes right through it.
 * Returns the pieces, largest first; the first is the entity itself. A cut that separates nothing changes nothing,
 * and returns the entity alone.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Circle, Position } from 'bolide/components';
 * import { slice } from 'bolide/fracture';
 *
 * const { world } = await createRuntime();
 * const melon = world.spawn(Position({ x: 100, y: 100 }), Circle({ radius: 40 }));
 * const halves = slice(world, melon, { x: 0, y: 90 }, { x: 200, y: 110 }, { speed: 30 });
 * console.log(halves.length); // 2
 * ```
 */
export function slice(
  world: World,
  entity: Entity,
  from: Vector,
  to: Vector,
  options: FractureOptions = {},
): Entity[] {
  const { speed, minThickness } = readOptions('slice', options);
  const segment = [readPoint("slice's from", from), readPoint("slice's to", to)];
  const solid = new Solid(world, entity, 'slice');
  const kerfs = cuttersOf(solid, segment).flatMap(([start, end]) => kerfsOf(solid.rings, start, end));
  if (kerfs.length === 0) return [entity];
  const regions = withoutSlivers(difference(solid.rings, kerfs), minThickness);
  // The parts of a compound need not touch each other.
  const before = solid.parts.length > 1 ? withoutSlivers(union(solid.rings), minThickness).length : 1;
  if (regions.length <= before) return [entity];
  return applyCut(solid, {
    kind: 'slice',
    fragments: fragmentsOf(regions, minThickness),
    speed,
    minThickness,
  });
}
