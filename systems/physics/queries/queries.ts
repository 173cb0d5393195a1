import type { Shape } from '../../../src/geometry/index.ts';
import {
  distance,
  type Entity,
  magnitude,
  NO_ENTITY,
  rotate,
  slotOf,
  type Vector,
} from '../../../src/index.ts';
import { checkRange } from '../../../src/plugin-kit/index.ts';
import { wrapPoint } from '../../wrap/index.ts';
import type { BodyFinder, Candidate } from './body-finder.ts';
import { Sweep } from './bounds-tree.ts';
import { CircleCast } from './circle-cast.ts';
import { type NearBody, nearestBodies } from './nearest.ts';
import type { ObstacleFilter } from './obstacle-finder.ts';
import { overlapsCircle, overlapsPolygon } from './overlaps.ts';
import { lapsAlong, MAX_LAPS } from './search-laps.ts';
import { checkedHulls, type Overlap, type ShapeHit, ShapeQueries } from './shape-queries.ts';

/** Which bodies a query may find. */
export interface BodyFilter {
  /** Only bodies whose `layer` has one of these bits; all by default. */
  readonly mask?: number;
  /** An entity to pass over, such as the one that is looking. */
  readonly ignore?: Entity;
}

/** Which bodies `nearest` and `nearestAll` may find. */
export interface NearFilter extends BodyFilter {
  /** Only bodies within this many pixels; any by default. */
  readonly maxDistance?: number;
}

/** Where a ray meets a body. */
export interface RayHit {
  readonly entity: Entity;
  /** On the body's outline, or the ray's start if that is inside. In a wrapping world it lies within the area. */
  readonly point: Vector;
  /** A unit vector out of the body. From a start inside, it points back along the ray. */
  readonly normal: Vector;
  /** Pixels along the ray. */
  readonly distance: number;
}

/**
 * Questions about where bodies are now. The answers are the same on every engine. Asking changes nothing, except that
 * inside a step it first poses the children of `hierarchy()`, if one has a `Body`.
 */
export interface Queries {
  /**
   * The first body on the way from one point to another.
   *
   * @example
   * ```ts
   * import { createRuntime } from 'bolide';
   * import { Body, Box, Position } from 'bolide/components';
   * import { physics } from 'bolide/physics';
   * import { planck } from 'bolide/physics/planck';
   *
   * const game = await createRuntime({ plugins: [physics({ engine: planck() })] });
   * game.world.spawn(Position({ x: 100 }), Box({ width: 20 }), Body({ type: 'static' }));
   * console.log(game.physics.raycast({ x: 0, y: 0 }, { x: 300, y: 0 })?.distance); // 90
   * ```
   */
  raycast(from: Vector, to: Vector, filter?: BodyFilter): RayHit | undefined;
  /** Every body on the way, once each: nearest first, then by slot. */
  raycastAll(from: Vector, to: Vector, filter?: BodyFilter): RayHit[];
  /** The bodies that contain a point, by slot. */
  overlapPoint(point: Vector, filter?: BodyFilter): Entity[];
  /** The bodies that touch a circle, by slot. */
  overlapCircle(center: Vector, radius: number, filter?: BodyFilter): Entity[];
  /** The bodies that touch a box, which may be turned about its centre, by slot. */
  overlapBox(
    center: Vector,
    box: { readonly width: number; readonly height: number; readonly angle?: number },
    filter?: BodyFilter,
  ): Entity[];
  /**
   * The first body that a shape touches as it moves from one point to another, without turning.
   *
   * @example
   * ```ts
   * import { createRuntime } from 'bolide';
   * import { Body, Box, Position } from 'bolide/components';
   * import { physics } from 'bolide/physics';
   * import { planck } from 'bolide/physics/planck';
   *
   * const game = await createRuntime({ plugins: [physics({ engine: planck() })] });
   * game.world.spawn(Position({ x: 100 }), Box({ width: 20 }), Body({ type: 'static' }));
   * const ball = { shape: 'circle', radius: 10 } as const;
   * console.log(game.physics.castShape(ball, { x: 0, y: 0 }, { x: 300, y: 0 })?.distance); // 80
   * ```
   */
  castShape(shape: Shape, from: Vector, to: Vector, filter?: BodyFilter): ShapeHit | undefined;
  /** Every body that the shape touches on its way, once each: nearest first, then by slot. */
  castShapeAll(shape: Shape, from: Vector, to: Vector, filter?: BodyFilter): ShapeHit[];
  /** The bodies that touch a shape at a position, by slot, each with the depth and direction of the overlap. */
  overlapShape(shape: Shape, position: Vector, filter?: BodyFilter): Overlap[];
  /**
   * The body whose outline is nearest to a point.
   *
   * @example
   * ```ts
   * import { createRuntime } from 'bolide';
   * import { Body, Circle, Position } from 'bolide/components';
   * import { physics } from 'bolide/physics';
   * import { planck } from 'bolide/physics/planck';
   *
   * const game = await createRuntime({ plugins: [physics({ engine: planck() })] });
   * game.world.spawn(Position({ x: 100 }), Circle({ radius: 20 }), Body());
   * console.log(game.physics.nearest({ x: 0, y: 0 }, { maxDistance: 300 })?.distance); // 80
   * ```
   */
  nearest(point: Vector, filter?: NearFilter): NearBody | undefined;
  /** The bodies near a point, or the first `count` of them: nearest first, then by slot. */
  nearestAll(point: Vector, filter?: NearFilter & { readonly count?: number }): NearBody[];
}

const MOST = 1e9;
/** In pixels: past any body, and small enough to compute with. */
const FARTHEST = 1e15;
/** Half the least size of a box, in pixels: one of no size would have no edges to test. */
const THINNEST = 1e-6;
/** In pixels: how far a cast looks at first. Each further stretch ends four times as far along the ray. */
const FIRST_STRETCH = 128;

const checkNumber = (name: string, value: number, least: number): number =>
  checkRange(`The query's ${name}`, value, least, MOST);

function checkPoint(name: string, point: Vector): void {
  checkNumber(`${name}.x`, point?.x, -MOST);
  checkNumber(`${name}.y`, point.y, -MOST);
}

/** A point in a body's frame. */
const inFrameOf = (body: Candidate, { x, y }: Vector): Vector =>
  rotate({ x: x - body.x, y: y - body.y }, -body.angle);

const sweepOf = (x: number, y: number, dx: number, dy: number, reachX = 0, reachY = 0): Sweep =>
  Object.assign(new Sweep(), { x, y, dx, dy, reachX, reachY });

const bySlot = (a: Entity, b: Entity): number => slotOf(a) - slotOf(b);

const nearestFirst = (a: RayHit, b: RayHit): number => a.distance - b.distance || bySlot(a.entity, b.entity);

/** Reports the hits near one stretch of a path. */
type HitSearch = (stretch: Sweep, report: (hit: RayHit) => void) => void;

/** The path is searched in stretches, so that the bodies far behind the first cost nothing. */
function firstHit(path: Sweep, search: HitSearch): RayHit | undefined {
  const { x, y, dx, dy } = path;
  const length = magnitude({ x: dx, y: dy });
  let first: RayHit | undefined;
  const report = (hit: RayHit): void => {
    if (!first || nearestFirst(hit, first) < 0) first = hit;
  };
  for (let start = 0, end = Math.min(1, FIRST_STRETCH / length); start < 1; end = Math.min(1, 4 * end)) {
    search(sweepOf(x + dx * start, y + dy * start, dx * (end - start), dy * (end - start)), report);
    if (first && first.distance <= end * length) break;
    start = end;
  }
  return first;
}

function allHits(path: Sweep, search: HitSearch): RayHit[] {
  const hits = new Map<Entity, RayHit>();
  search(path, (hit) => {
    if (hit.distance < (hits.get(hit.entity)?.distance ?? Infinity)) hits.set(hit.entity, hit);
  });
  return [...hits.values()].sort(nearestFirst);
}

/** The query methods of `game.physics`. `poseChildren` brings the poses of child bodies up to date. */
export function createQueries(finder: BodyFinder, poseChildren: () => void): Queries {
  const cast = new CircleCast();

  const shapes = new ShapeQueries(finder);

  /** Checks a filter, and catches up with the components. */
  const prepare = ({ mask = -1, ignore = NO_ENTITY }: BodyFilter = {}): ObstacleFilter => {
    checkRange("The query's mask", mask, -0x8000_0000, 0xffff_ffff, 'whole number');
    poseChildren();
    finder.refresh();
    return { mask, ignore };
  };

  const checkedRay = (from: Vector, to: Vector): Sweep => {
    checkPoint('from', from);
    checkPoint('to', to);
    const ray = sweepOf(from.x, from.y, to.x - from.x, to.y - from.y);
    if (lapsAlong(finder.area, ray.dx, ray.dy) <= MAX_LAPS) return ray;
    throw new RangeError(`The ray goes round the wrapping world over ${MAX_LAPS} times; make it shorter.`);
  };

  const hitOn = (body: Candidate, from: Vector, to: Vector): RayHit | undefined => {
    Object.assign(cast.from, inFrameOf(body, from));
    Object.assign(cast.to, inFrameOf(body, to));
    if (!cast.meets(body.collider)) return undefined;
    const { fraction } = cast;
    const { x, y } = rotate(cast.normal, body.angle);
    const point = wrapPoint(finder.area, {
      x: from.x + (to.x - from.x) * fraction,
      y: from.y + (to.y - from.y) * fraction,
    });
    // Adding 0 turns -0 into 0.
    return {
      entity: body.entity,
      point,
      normal: { x: x + 0, y: y + 0 },
      distance: fraction * distance(from, to),
    };
  };

  const alongRay = (from: Vector, to: Vector, filter?: BodyFilter): [Sweep, HitSearch] => {
    const ray = checkedRay(from, to);
    const { mask, ignore } = prepare(filter);
    const search: HitSearch = (stretch, report) => {
      const visit = (body: Candidate): void => {
        const hit = hitOn(body, from, to);
        if (hit) report(hit);
      };
      finder.search(ray, { mask, ignore, visit }, stretch);
    };
    return [ray, search];
  };

  const alongCast = (shape: Shape, from: Vector, to: Vector, filter?: BodyFilter): [Sweep, HitSearch] => {
    const hulls = checkedHulls(shape);
    const path = checkedRay(from, to);
    const checked = prepare(filter);
    return [path, (stretch, report) => shapes.cast(hulls, path, stretch, checked, report)];
  };

  const overlapping = (
    sweep: Sweep,
    filter: BodyFilter | undefined,
    touches: (body: Candidate) => boolean,
  ): Entity[] => {
    const found = new Set<Entity>();
    const visit = (body: Candidate): void => {
      if (touches(body)) found.add(body.entity);
    };
    const { mask, ignore } = prepare(filter);
    finder.search(sweep, { mask, ignore, visit });
    return [...found].sort(bySlot);
  };

  const overlapCircle = (center: Vector, radius: number, filter?: BodyFilter): Entity[] => {
    checkPoint('center', center);
    checkNumber('radius', radius, 0);
    return overlapping(sweepOf(center.x, center.y, 0, 0, radius, radius), filter, (body) => {
      const { x, y } = inFrameOf(body, center);
      const { collider } = body;
      return magnitude({ x, y }) + collider.reach <= radius || overlapsCircle(collider, { x, y, radius });
    });
  };

  const nearestAll: Queries['nearestAll'] = (point, filter = {}) => {
    const { count = Infinity, maxDistance = Infinity } = filter;
    checkPoint('point', point);
    if (count !== Infinity) checkRange("The query's count", count, 0, Infinity, 'whole number');
    if (maxDistance !== Infinity) checkRange("The query's maxDistance", maxDistance, 0, Infinity);
    return nearestBodies(finder, point, count, Math.min(maxDistance, FARTHEST), prepare(filter));
  };

  return {
    nearest: (point, filter) => nearestAll(point, { ...filter, count: 1 })[0],
    nearestAll,
    raycast: (from, to, filter) => firstHit(...alongRay(from, to, filter)),
    raycastAll: (from, to, filter) => allHits(...alongRay(from, to, filter)),
    castShape: (shape, from, to, filter) => firstHit(...alongCast(shape, from, to, filter)),
    castShapeAll: (shape, from, to, filter) => allHits(...alongCast(shape, from, to, filter)),
    overlapShape(shape, position, filter) {
      checkPoint('position', position);
      return shapes.overlaps(checkedHulls(shape), position, prepare(filter));
    },
    overlapPoint(point, filter) {
      checkPoint('point', point);
      return overlapCircle(point, 0, filter);
    },
    overlapCircle,
    overlapBox(center, box, filter) {
      checkPoint('center', center);
      checkNumber('width', box?.width, 0);
      checkNumber('height', box.height, 0);
      const { angle = 0 } = box;
      checkNumber('angle', angle, -MOST);
      const x = Math.max(THINNEST, box.width / 2);
      const y = Math.max(THINNEST, box.height / 2);
      const arms = [
        { x: -x, y: -y },
        { x, y: -y },
        { x, y },
        { x: -x, y },
      ].map((arm) => rotate(arm, angle));
      const touches = (body: Candidate): boolean => {
        const corners = arms.map((arm) => inFrameOf(body, { x: center.x + arm.x, y: center.y + arm.y }));
        return overlapsPolygon(body.collider, corners);
      };
      const reachX = Math.max(...arms.map((arm) => arm.x));
      const reachY = Math.max(...arms.map((arm) => arm.y));
      return overlapping(sweepOf(center.x, center.y, 0, 0, reachX, reachY), filter, touches);
    },
  };
}
