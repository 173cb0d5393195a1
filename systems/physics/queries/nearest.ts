import { nearestOnEdge } from '../../../src/geometry/for-plugins.ts';
import { add, normalize, subtract } from '../../../src/geometry/index.ts';
import { type Entity, magnitude, rotate, slotOf, type Vector } from '../../../src/index.ts';
import { wrapPoint } from '../../wrap/index.ts';
import type { BodyFinder, Candidate } from './body-finder.ts';
import { Sweep } from './bounds-tree.ts';
import type { Collider } from './collider.ts';
import type { ObstacleFilter } from './obstacle-finder.ts';
import { elementTouches } from './overlaps.ts';

/** A body near a point. */
export interface NearBody {
  readonly entity: Entity;
  /** Pixels to its outline, or 0 from inside it. */
  readonly distance: number;
  /** Its nearest point. In a wrapping world it lies within the area. */
  readonly point: Vector;
  /** The way to that point, which may cross a wrap edge. */
  readonly offset: Vector;
}

/** In pixels: how far a search looks at first. Each further round looks four times as far. */
const FIRST_RADIUS = 64;
const NOWHERE: Vector = { x: Infinity, y: Infinity };

const square = ({ x, y }: Vector, reach: number): Sweep =>
  Object.assign(new Sweep(), { x, y, reachX: reach, reachY: reach });

const shorter = (a: Vector, b: Vector): Vector => (magnitude(b) < magnitude(a) ? b : a);

/** The shortest way from a point to one element of a collider, in the body's frame. */
function wayToElement(collider: Collider, element: number, from: Vector): Vector {
  const { solids, chain } = collider;
  const wayTo = (a: Vector, b: Vector): Vector => subtract(nearestOnEdge(a, b, from), from);
  const edge = element - solids.length;
  if (edge >= 0) return wayTo(chain[edge], chain[edge + 1]);
  if (elementTouches(collider, element, { x: from.x, y: from.y, radius: 0 })) return { x: 0, y: 0 };
  const solid = solids[element];
  if (solid.kind === 'circle') {
    const way = subtract(solid.center, from);
    return normalize(way, magnitude(way) - solid.radius);
  }
  const { corners } = solid;
  return corners.reduce(
    (way, corner, at) => shorter(way, wayTo(corners[(at || corners.length) - 1], corner)),
    NOWHERE,
  );
}

function bodiesWithin(finder: BodyFinder, from: Vector, radius: number, filter: ObstacleFilter): NearBody[] {
  const found = new Map<Entity, NearBody>();
  const visit = (body: Candidate): void => {
    const { entity, collider, angle } = body;
    const local = rotate(subtract(from, body), -angle);
    const count = collider.search(square(local, radius));
    let way = NOWHERE;
    for (let index = 0; index < count; index++)
      way = shorter(way, wayToElement(collider, collider.found[index], local));
    const distance = magnitude(way);
    if (distance > radius || distance >= (found.get(entity)?.distance ?? Infinity)) return;
    const { x, y } = rotate(way, angle);
    // Adding 0 turns -0 into 0.
    const offset = { x: x + 0, y: y + 0 };
    found.set(entity, { entity, distance, point: wrapPoint(finder.area, add(from, offset)), offset });
  };
  finder.search(square(from, radius), { ...filter, visit });
  return [...found.values()];
}

/** Up to `count` bodies, nearest first. The search widens until it has enough, so far bodies cost nothing. */
export function nearestBodies(
  finder: BodyFinder,
  from: Vector,
  count: number,
  maxDistance: number,
  filter: ObstacleFilter,
): NearBody[] {
  const { tree, area } = finder;
  const covers = (axis: 0 | 1, middle: number, size: number, radius: number): boolean =>
    size > 0 ? radius >= size : tree.overhang(axis, middle - radius, middle + radius) <= 0;
  for (let radius = FIRST_RADIUS; ; radius *= 4) {
    const isLast =
      count === Infinity ||
      radius >= maxDistance ||
      (covers(0, from.x, area.width, radius) && covers(1, from.y, area.height, radius));
    const found = bodiesWithin(finder, from, isLast ? maxDistance : radius, filter);
    if (!isLast && found.length < count) continue;
    return found
      .sort((a, b) => a.distance - b.distance || slotOf(a.entity) - slotOf(b.entity))
      .slice(0, count);
  }
}
