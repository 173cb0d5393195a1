import { clamp } from '../../src/for-plugins.ts';
import { createRandom, type Entity, type Random, type Vector, type World } from '../../src/index.ts';
import { checkRange } from '../../src/plugin-kit/index.ts';
import { applyCut } from './entities/replace.ts';
import { Solid } from './entities/solid.ts';
import { nearestCopy } from './entities/wrapped-cutters.ts';
import { type FractureOptions, readOptions, readPoint } from './options.ts';
import { sitesOf } from './patterns/sites.ts';
import { voronoiRegions } from './patterns/voronoi.ts';
import { fragmentsOf, withoutSlivers } from './regions/fragments.ts';
import { areaOf, type Region } from './regions/region.ts';

/** The options of {@link shatter}. */
export interface ShatterOptions extends FractureOptions {
  /** The point of the world from which the cracks spread. Default: the entity's `Position`. */
  readonly at?: Vector;
  /** How many pieces to make, from 1 to 256. A shape that is very concave, or small for so many, may give another number. Default: 8. */
  readonly pieces?: number;
  /** Chooses the pattern of cracks. By default it follows from the entity and `at`. */
  readonly seed?: number;
}

const MOST_PIECES = 256;
/** How many patterns are tried for one that gives just the number of pieces asked for. */
const TRIES = 6;
/** A pattern is refused if its slivers make up more than this share of the area. */
const MOST_LOST = 0.002;

/** The area that the pieces must keep. Slivers of a dense part weigh more, so less of such a solid may be lost. */
function leastAreaOf({ parts, rings }: Solid): number {
  const area = areaOf(rings);
  if (parts.length === 1) return area * (1 - MOST_LOST);
  const mass = parts.reduce((sum, part) => sum + areaOf(part.rings) * part.material.density, 0);
  const densest = Math.max(...parts.map(({ material }) => material.density));
  return area - MOST_LOST * clamp(mass / densest, area / 10, area);
}

/** The pieces of the best of a few patterns, or undefined if each loses too much in slivers. */
function crack(
  solid: Solid,
  at: Vector,
  count: number,
  minThickness: number,
  random: Random,
): Region[] | undefined {
  const { rings } = solid;
  const leastArea = leastAreaOf(solid);
  const error = (regions?: Region[]): number => (regions ? Math.abs(regions.length - count) : Infinity);
  let best: Region[] | undefined;
  for (let tries = 0, sites = count; tries < TRIES && error(best) > 0; tries++) {
    const regions = withoutSlivers(voronoiRegions(rings, sitesOf(rings, at, sites, random)), minThickness);
    if (error(regions) < error(best) && areaOf(regions.flat()) >= leastArea) best = regions;
    // A cell may miss the shape, or cover several stretches of a concave one.
    sites = clamp(sites + Math.trunc((count - regions.length) * 0.8), 2, 2 * count);
  }
  return best;
}

/**
 * Breaks an entity into pieces, with cracks that spread from a point. Returns the pieces, largest first; the first is
 * the entity itself. It draws nothing from `world.random`. A shape that is too small to break is left as it is.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Box, Position } from 'bolide/components';
 * import { shatter } from 'bolide/fracture';
 *
 * const { world } = await createRuntime();
 * const pane = world.spawn(Position({ x: 100, y: 100 }), Box({ width: 80, height: 120 }));
 * const shards = shatter(world, pane, { at: { x: 90, y: 80 }, pieces: 9, speed: 60 });
 * console.log(shards.length); // 9
 * ```
 */
export function shatter(world: World, entity: Entity, options: ShatterOptions = {}): Entity[] {
  const { speed, minThickness } = readOptions('shatter', options, ['at', 'pieces', 'seed']);
  const { at: point, pieces = 8, seed } = options;
  checkRange("shatter's pieces", pieces, 1, MOST_PIECES, 'whole number');
  if (seed !== undefined) checkRange("shatter's seed", seed, 0, Number.MAX_SAFE_INTEGER, 'whole number');
  const solid = new Solid(world, entity, 'shatter');
  const at = point === undefined ? { x: 0, y: 0 } : nearestCopy(solid, readPoint("shatter's at", point));
  const random = createRandom(seed ?? Number(entity) + Math.round(Math.abs(at.x * 4099 + at.y * 131)));
  for (let count = pieces; count > 1; count >>= 1) {
    const regions = crack(solid, at, count, minThickness, random);
    if (!regions || regions.length < 2) continue;
    const fragments = fragmentsOf(regions, minThickness);
    return applyCut(solid, { kind: 'shatter', fragments, speed, minThickness });
  }
  return [entity];
}
