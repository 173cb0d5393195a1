import { kindOf, SHAPE_NAMES } from '../../../src/geometry/for-plugins.ts';
import { type Shape, shapeReach } from '../../../src/geometry/index.ts';
import { type Entity, magnitude, slotOf, type Vector } from '../../../src/index.ts';
import { checkRange } from '../../../src/plugin-kit/index.ts';
import { wrapPoint } from '../../wrap/index.ts';
import type { BodyFinder } from './body-finder.ts';
import { Sweep } from './bounds-tree.ts';
import { type Hull, hullsOf } from './hull.ts';
import { Obstacle } from './obstacle.ts';
import { type ObstacleFilter, ObstacleFinder } from './obstacle-finder.ts';
import { type Exit, shortestExit } from './shortest-exit.ts';

/** Where a moving shape first touches a body. */
export interface ShapeHit {
  readonly entity: Entity;
  /** Where they touch, on the body's outline. In a wrapping world it lies within the area. */
  readonly point: Vector;
  /** A unit vector out of the body. */
  readonly normal: Vector;
  /** How many pixels the shape has moved by then: 0 if it touches the body at the start. */
  readonly distance: number;
}

/** How a shape overlaps a body. To part them, move the shape by `depth` along `normal`. */
export interface Overlap {
  readonly entity: Entity;
  /** A unit vector out of the body. */
  readonly normal: Vector;
  /** In pixels; 0 if they only touch. */
  readonly depth: number;
}

const MOST = 1e9;
/** How often the search for a way out is widened. Only a body that fills a wrapping world has none. */
const MOST_WIDENINGS = 8;

/** A shape from a caller as hulls. Throws if it is not a valid one. */
export function checkedHulls(shape: Shape): Hull[] {
  if (!SHAPE_NAMES.includes(shape?.shape)) {
    throw new TypeError(
      `The query needs a shape such as { shape: 'circle', radius: 10 }; the kinds are ${SHAPE_NAMES.join(', ')}.`,
    );
  }
  const fault = kindOf(shape).fault(shape);
  if (fault) throw new RangeError(`The query's shape is not valid: ${fault}.`);
  for (const field of ['x', 'y', 'angle'] as const)
    checkRange(`The query's shape.${field}`, shape[field] ?? 0, -MOST, MOST);
  checkRange("The reach of the query's shape", shapeReach(shape), 0, MOST);
  // Pieces are cached by their list of points, which the caller may change later.
  return hullsOf('points' in shape ? { ...shape, points: [...shape.points] } : shape);
}

/** Adding 0 turns -0 into 0. */
const normalOf = ({ normalX, normalY }: Obstacle): Vector => ({ x: normalX + 0, y: normalY + 0 });

/** Shape casts and depths of overlap. The arguments must be checked, and the body finder refreshed. */
export class ShapeQueries {
  readonly #bodies: BodyFinder;
  readonly #obstacles: ObstacleFinder;

  constructor(bodies: BodyFinder) {
    this.#bodies = bodies;
    this.#obstacles = new ObstacleFinder(bodies, () => new Obstacle());
  }

  /** Reports each hull of a body that lies near a stretch of the path, and that the whole path meets. */
  cast(
    hulls: readonly Hull[],
    path: Sweep,
    stretch: Sweep,
    filter: ObstacleFilter,
    report: (hit: ShapeHit) => void,
  ): void {
    const length = magnitude({ x: path.dx, y: path.dy });
    for (const hull of hulls) {
      for (const obstacle of this.#near([hull], stretch, filter)) {
        let distance = obstacle.measure(path.x, path.y) <= 0 ? 0 : Infinity;
        if (distance > 0 && length > 0)
          distance = obstacle.cast(path.x, path.y, path.dx / length, path.dy / length, length, 0);
        if (distance === Infinity) continue;
        const point = wrapPoint(this.#bodies.area, { x: obstacle.pointX, y: obstacle.pointY });
        report({ entity: obstacle.entity, point, normal: normalOf(obstacle), distance });
      }
    }
  }

  /** By slot. */
  overlaps(hulls: readonly Hull[], at: Vector, filter: ObstacleFilter): Overlap[] {
    const deepest = new Map<Entity, Overlap>();
    for (const obstacle of this.#near(hulls, Object.assign(new Sweep(), { x: at.x, y: at.y }), filter)) {
      const { entity } = obstacle;
      const depth = 0 - obstacle.measure(at.x, at.y);
      if (depth >= 0 && depth > (deepest.get(entity)?.depth ?? -1))
        deepest.set(entity, { entity, normal: normalOf(obstacle), depth });
    }
    return [...deepest.values()]
      .sort((a, b) => slotOf(a.entity) - slotOf(b.entity))
      .map((overlap) => ({ ...overlap, ...this.#exitOfWhole(hulls, at, filter, overlap) }));
  }

  /** The way out of all the hulls of a body, unless that is the way out of the one that overlaps most. */
  #exitOfWhole(
    hulls: readonly Hull[],
    at: Vector,
    filter: ObstacleFilter,
    { entity, depth }: Overlap,
  ): Exit | undefined {
    const only = { ...filter, accepts: (slot: number) => slot === slotOf(entity) };
    for (
      let round = 0, reach = 2 * depth;
      depth > 0 && round < MOST_WIDENINGS;
      round++, reach = 4 * reach + 1
    ) {
      const around = Object.assign(new Sweep(), { x: at.x, y: at.y, reachX: reach, reachY: reach });
      const obstacles = this.#near(hulls, around, only);
      if (obstacles.length === 1 && round === 0) return undefined;
      const exit = shortestExit(obstacles, at, reach, 0);
      if (exit) return { normal: { x: exit.normal.x + 0, y: exit.normal.y + 0 }, depth: exit.depth };
    }
    return undefined;
  }

  #near(hulls: readonly Hull[], sweep: Sweep, filter: ObstacleFilter): Obstacle[] {
    const obstacles = this.#obstacles;
    obstacles.clear();
    for (const hull of hulls) obstacles.add(hull, sweep, filter);
    return obstacles.items.slice(0, obstacles.count);
  }
}
