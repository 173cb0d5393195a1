import { distance, type Entity, magnitude, rotate, slotOf, type Vector } from '../../../src/index.ts';
import { wrapPoint } from '../../wrap/index.ts';
import { type BodyFinder, type Candidate, inFrameOf } from './body-finder.ts';
import type { Sweep } from './bounds-tree.ts';
import { castCircle } from './cast.ts';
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

/** Questions about where bodies are now. The answers are the same on every engine, and asking changes nothing. */
export interface Queries {
  /** The first body on the way from one point to another. */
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

function checkNumber(name: string, value: number, least: number): void {
  if (typeof value === 'number' && value >= least && value <= MOST) return;
  throw new RangeError(`The query's ${name} is ${value}; give a number from ${least} to ${MOST}.`);
}

function checkPoint(name: string, point: Vector): void {
  checkNumber(`${name}.x`, point?.x, -MOST);
  checkNumber(`${name}.y`, point.y, -MOST);
}

/** The query methods of `game.physics`. */
export function createQueries(finder: BodyFinder): Queries {
  const near = (sweep: Sweep, { mask = -1, ignore }: BodyFilter = {}): Candidate[] => {
    if (!(Number.isInteger(mask) && mask >= -0x8000_0000 && mask <= 0xffff_ffff)) {
      throw new RangeError(
        `The query's mask is ${mask}; give a whole number of 32 bits, one for each layer.`,
      );
    }
    return finder.near(sweep, mask, ignore);
  };

  const raycastAll = (from: Vector, to: Vector, filter?: BodyFilter): RayHit[] => {
    checkPoint('from', from);
    checkPoint('to', to);
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    if (lapsAlong(finder.area, dx, dy) > MAX_LAPS) {
      throw new RangeError(`The ray goes round the wrapping world over ${MAX_LAPS} times; make it shorter.`);
    }
    const hits = new Map<Entity, RayHit>();
    for (const body of near({ x: from.x, y: from.y, dx, dy, reachX: 0, reachY: 0 }, filter)) {
      const impact = castCircle(body.pieces, inFrameOf(body, from), inFrameOf(body, to), 0);
      if (!impact) continue;
      const { entity } = body;
      const along = impact.fraction * distance(from, to);
      if (along >= (hits.get(entity)?.distance ?? Infinity)) continue;
      const { x, y } = rotate(impact.normal, body.angle);
      const point = wrapPoint(finder.area, {
        x: from.x + dx * impact.fraction,
        y: from.y + dy * impact.fraction,
      });
      // Adding 0 turns -0 into 0.
      hits.set(entity, { entity, point, normal: { x: x + 0, y: y + 0 }, distance: along });
    }
    return [...hits.values()].sort((a, b) => a.distance - b.distance || slotOf(a.entity) - slotOf(b.entity));
  };

  const around = ({ x, y }: Vector, reachX: number, reachY: number, filter?: BodyFilter): Candidate[] =>
    near({ x, y, dx: 0, dy: 0, reachX, reachY }, filter);

  const bySlot = (bodies: readonly Candidate[]): Entity[] =>
    [...new Set(bodies.map(({ entity }) => entity))].sort((a, b) => slotOf(a) - slotOf(b));

  const overlapCircle = (center: Vector, radius: number, filter?: BodyFilter): Entity[] => {
    checkPoint('center', center);
    checkNumber('radius', radius, 0);
    const touches = (body: Candidate): boolean => {
      const local = inFrameOf(body, center);
      return (
        magnitude(local) + body.reach <= radius ||
        body.pieces.some((piece) => overlapsCircle(piece, local, radius))
      );
    };
    return bySlot(around(center, radius, radius, filter).filter(touches));
  };

  return {
    raycast: (from, to, filter) => raycastAll(from, to, filter)[0],
    raycastAll,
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
        return body.pieces.some((piece) => overlapsPolygon(piece, corners));
      };
      const reachX = Math.max(...arms.map((arm) => arm.x));
      const reachY = Math.max(...arms.map((arm) => arm.y));
      return bySlot(around(center, reachX, reachY, filter).filter(touches));
    },
  };
}
