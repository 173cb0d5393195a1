/** Whether a collider overlaps a shape, with both in the body's frame. To touch is to overlap. */
import { isNearEdge, isNearLine } from '../../../src/geometry/for-plugins.ts';
import type { Vector } from '../../../src/index.ts';
import { Sweep } from './bounds-tree.ts';
import { type Bounds, boundsOf, type Collider, type Solid } from './collider.ts';

/** A circle; with a radius of 0, a point. */
export interface Disc extends Vector {
  readonly radius: number;
}

const isBeyond = (a: Vector, b: Vector, { x, y }: Vector): boolean =>
  (b.x - a.x) * (y - a.y) < (b.y - a.y) * (x - a.x);

/** Whether all the points lie beyond one edge of a convex polygon. */
function liesOutside(corners: readonly Vector[], points: readonly Vector[]): boolean {
  return corners.some((a, at) =>
    points.every((point) => isBeyond(a, corners[(at + 1) % corners.length], point)),
  );
}

function polygonTouches(corners: readonly Vector[], disc: Disc): boolean {
  for (let at = 0; at < corners.length; at++) {
    if (isBeyond(corners[at], corners[(at + 1) % corners.length], disc))
      return isNearLine(corners, true, disc, disc.radius);
  }
  return true;
}

function solidTouches(solid: Solid, disc: Disc): boolean {
  if (solid.kind === 'polygon') return polygonTouches(solid.corners, disc);
  const x = disc.x - solid.center.x;
  const y = disc.y - solid.center.y;
  const reach = disc.radius + solid.radius;
  return x * x + y * y <= reach * reach;
}

/** Whether one element of a collider touches a circle. */
export function elementTouches({ solids, chain }: Collider, element: number, disc: Disc): boolean {
  const edge = element - solids.length;
  return edge < 0
    ? solidTouches(solids[element], disc)
    : isNearEdge(chain[edge], chain[edge + 1], disc, disc.radius);
}

function someElement(collider: Collider, near: Bounds, test: (element: number) => boolean): boolean {
  const count = collider.search(Object.assign(new Sweep(), near));
  for (let index = 0; index < count; index++) if (test(collider.found[index])) return true;
  return false;
}

export function overlapsCircle(collider: Collider, disc: Disc): boolean {
  const near = { x: disc.x, y: disc.y, reachX: disc.radius, reachY: disc.radius };
  return someElement(collider, near, (element) => elementTouches(collider, element, disc));
}

/** The polygon is convex, and its corners turn from +x towards +y. */
export function overlapsPolygon(collider: Collider, corners: readonly Vector[]): boolean {
  const { solids, chain } = collider;
  const meets = (other: readonly Vector[]): boolean =>
    !liesOutside(corners, other) && !liesOutside(other, corners);
  return someElement(collider, boundsOf(corners), (element) => {
    const edge = element - solids.length;
    if (edge >= 0) return meets([chain[edge], chain[edge + 1]]);
    const solid = solids[element];
    return solid.kind === 'polygon'
      ? meets(solid.corners)
      : polygonTouches(corners, { ...solid.center, radius: solid.radius });
  });
}
