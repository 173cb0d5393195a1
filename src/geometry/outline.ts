import type { Vector } from '../maths/vector.ts';
import { pointsFault } from './line.ts';

/** The most points that an outline may have. */
export const MAX_OUTLINE_POINTS = 256;

/** Twice the area of a triangle: positive if its corners turn from +x towards +y, and 0 if they are in line. */
export const turn = (a: Vector, b: Vector, c: Vector): number =>
  (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/** The area inside an outline: positive if it runs clockwise on screen. */
export function signedArea(points: readonly Vector[]): number {
  let sum = 0;
  for (let at = 2; at < points.length; at++) sum += turn(points[0], points[at - 1], points[at]);
  return sum / 2;
}

/** The area inside an outline of either winding. */
export const outlineArea = (points: readonly Vector[]): number => Math.abs(signedArea(points));

/** The centre of the area inside an outline of either winding. It may lie outside a concave one. */
export function outlineCentroid(points: readonly Vector[]): Vector {
  // Triangles fan out from the first point, so that an outline far from the origin loses no precision.
  const [first] = points;
  let [x, y, total] = [0, 0, 0];
  for (let at = 2; at < points.length; at++) {
    const weight = turn(first, points[at - 1], points[at]);
    x += weight * (points[at - 1].x - first.x + (points[at].x - first.x));
    y += weight * (points[at - 1].y - first.y + (points[at].y - first.y));
    total += weight;
  }
  const divisor = 3 * total || 1;
  return { x: first.x + x / divisor, y: first.y + y / divisor };
}

/** How far `b` lies ahead on the way from `a` to `c`: negative if the way doubles back at it. */
const ahead = (a: Vector, b: Vector, c: Vector): number =>
  (b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y);

const isOnEdge = (point: Vector, from: Vector, to: Vector): boolean =>
  turn(from, to, point) === 0 && ahead(from, point, to) >= 0;

/** Whether a point lies inside an outline or on its edge. */
export function outlineContains(points: readonly Vector[], point: Vector): boolean {
  let isInside = false;
  for (let at = 0; at < points.length; at++) {
    const from = points[at];
    const to = points[(at + 1) % points.length];
    if (isOnEdge(point, from, to)) return true;
    if (from.y > point.y !== to.y > point.y && turn(from, to, point) > 0 === to.y > from.y) {
      isInside = !isInside;
    }
  }
  return isInside;
}

/** An outline's true corners, clockwise on screen: without repeats, or points in the middle of an edge. */
export function outlineCorners(points: readonly Vector[]): Vector[] {
  const distinct = points.filter(({ x, y }, at) => {
    const next = points[(at + 1) % points.length];
    return x !== next.x || y !== next.y;
  });
  const corners = distinct.filter((point, at) => {
    const before = distinct[(at || distinct.length) - 1];
    const after = distinct[(at + 1) % distinct.length];
    // The slack takes in a point that only rounding has moved off the edge.
    return Math.abs(turn(before, point, after)) > 1e-9 * ahead(before, point, after);
  });
  return signedArea(corners) < 0 ? corners.reverse() : corners;
}

const edgesMeet = (a: Vector, b: Vector, c: Vector, d: Vector): boolean =>
  (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) ||
  isOnEdge(a, c, d) ||
  isOnEdge(b, c, d) ||
  isOnEdge(c, a, b) ||
  isOnEdge(d, a, b);

/** Why some points make no simple outline, or undefined if they do. The other outline functions need one. */
export function outlineFault(points: readonly Vector[]): string | undefined {
  if (!Array.isArray(points) || points.length < 3 || points.length > MAX_OUTLINE_POINTS) {
    return `an outline needs a list of 3 to ${MAX_OUTLINE_POINTS} points`;
  }
  const fault = pointsFault(points);
  if (fault) return fault;
  const corners = outlineCorners(points);
  const count = corners.length;
  if (corners.every((corner) => turn(corners[0], corners[1] ?? corner, corner) === 0)) {
    return 'the points are collinear, and an outline needs an area';
  }
  for (let first = 0; first < count; first++) {
    const a = corners[first];
    const b = corners[(first + 1) % count];
    const left = Math.min(a.x, b.x);
    const right = Math.max(a.x, b.x);
    for (let second = first + 2; second < (first ? count : count - 1); second++) {
      const c = corners[second];
      const d = corners[second + 1 < count ? second + 1 : 0];
      if ((c.x < left && d.x < left) || (c.x > right && d.x > right)) continue;
      if (edgesMeet(a, b, c, d)) {
        const [one, other] = [first, second].map((at) => points.indexOf(corners[at]));
        return `an outline must not cross or touch itself, as its edges at points ${one} and ${other} do`;
      }
    }
  }
  return undefined;
}
