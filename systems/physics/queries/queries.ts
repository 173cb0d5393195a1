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
import { overlapsCircle, overlapsPolygon } from './overlaps.ts';
import { lapsAlong, MAX_LAPS } from './search-laps.ts';

/** Which bodies a query may find. */
export interface BodyFilter {
  /** Only bodies whose `layer` has one of these bits; all by default. */
  readonly mask?: number;
  /** An entity to pass over, such as the one that is looking. */
  readonly ignore?: Entity;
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
}

const MOST = 1e9;
/** Half the least size of a box, in pixels: one of no size would have no edges to test. */
const THINNEST = 1e-6;
/** In pixels: how far `raycast` looks at first. Each further stretch ends four times as far along the ray. */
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

/** The query methods of `game.physics`. `poseChildren` brings the poses of child bodies up to date. */
export function createQueries(finder: BodyFinder, poseChildren: () => void): Queries {
  const cast = new CircleCast();

  const search = (
    sweep: Sweep,
    { mask = -1, ignore = NO_ENTITY }: BodyFilter = {},
    visit: (body: Candidate) => void,
    stretch?: Sweep,
  ): void => {
    checkRange("The query's mask", mask, -0x8000_0000, 0xffff_ffff, 'whole number');
    poseChildren();
    finder.refresh();
    finder.search(sweep, { mask, ignore, visit }, stretch);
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

  const overlapping = (
    sweep: Sweep,
    filter: BodyFilter | undefined,
    touches: (body: Candidate) => boolean,
  ): Entity[] => {
    const found = new Set<Entity>();
    search(sweep, filter, (body) => {
      if (touches(body)) found.add(body.entity);
    });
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

  return {
    raycast(from, to, filter) {
      const ray = checkedRay(from, to);
      const length = distance(from, to);
      let first: RayHit | undefined;
      const visit = (body: Candidate): void => {
        const hit = hitOn(body, from, to);
        if (hit && (!first || nearestFirst(hit, first) < 0)) first = hit;
      };
      // The ray is searched in stretches, so that the bodies far behind the first cost nothing.
      for (let start = 0, end = Math.min(1, FIRST_STRETCH / length); start < 1; end = Math.min(1, 4 * end)) {
        const share = end - start;
        search(
          ray,
          filter,
          visit,
          sweepOf(ray.x + ray.dx * start, ray.y + ray.dy * start, ray.dx * share, ray.dy * share),
        );
        if (first && first.distance <= end * length) break;
        start = end;
      }
      return first;
    },
    raycastAll(from, to, filter) {
      const hits = new Map<Entity, RayHit>();
      search(checkedRay(from, to), filter, (body) => {
        const hit = hitOn(body, from, to);
        if (hit && hit.distance < (hits.get(hit.entity)?.distance ?? Infinity)) hits.set(hit.entity, hit);
      });
      return [...hits.values()].sort(nearestFirst);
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
