/** Whether a body's pieces overlap a shape, all in the body's frame. To touch is to overlap. */
import { magnitude, type Vector } from '../../../src/index.ts';
import type { Geometry } from '../engine/engine.ts';

type Line = Exclude<Geometry, { kind: 'circle' }>;

/** The corners of a polygon, or the points of a chain. */
export const pointsOf = (line: Line): readonly Vector[] =>
  line.kind === 'polygon' ? line.corners : line.points;

/** How many edges it has. Edge i goes from point i to the next. */
export const edgeCount = (line: Line): number =>
  pointsOf(line).length - (line.kind === 'chain' && !line.loop ? 1 : 0);

/** How far a piece reaches from its body's origin. */
export function reachOf(piece: Geometry): number {
  if (piece.kind === 'circle') return magnitude(piece.center) + piece.radius;
  return pointsOf(piece).reduce((far, point) => Math.max(far, magnitude(point)), 0);
}

/** Whether all the points lie beyond one edge of a convex polygon. */
function liesOutside(corners: readonly Vector[], points: readonly Vector[]): boolean {
  return corners.some((a, index) => {
    const b = corners[(index + 1) % corners.length];
    return points.every(({ x, y }) => (b.x - a.x) * (y - a.y) < (b.y - a.y) * (x - a.x));
  });
}

function someEdge(line: Line, test: (a: Vector, b: Vector) => boolean): boolean {
  const points = pointsOf(line);
  for (let index = edgeCount(line) - 1; index >= 0; index--) {
    if (test(points[index], points[(index + 1) % points.length])) return true;
  }
  return false;
}

/** A radius of 0 makes the circle a point. */
export function overlapsCircle(piece: Geometry, center: Vector, radius: number): boolean {
  const isWithin = (x: number, y: number, reach: number): boolean => x * x + y * y <= reach * reach;
  if (piece.kind === 'circle') {
    return isWithin(center.x - piece.center.x, center.y - piece.center.y, radius + piece.radius);
  }
  if (piece.kind === 'polygon' && !liesOutside(piece.corners, [center])) return true;
  return someEdge(piece, (a, b) => {
    const edgeX = b.x - a.x;
    const edgeY = b.y - a.y;
    const x = center.x - a.x;
    const y = center.y - a.y;
    const along = Math.min(1, Math.max(0, (x * edgeX + y * edgeY) / (edgeX * edgeX + edgeY * edgeY) || 0));
    return isWithin(x - along * edgeX, y - along * edgeY, radius);
  });
}

/** The polygon is convex, and its corners turn from +x towards +y. */
export function overlapsPolygon(piece: Geometry, corners: readonly Vector[]): boolean {
  if (piece.kind === 'circle')
    return overlapsCircle({ kind: 'polygon', corners }, piece.center, piece.radius);
  const meets = (other: readonly Vector[]): boolean =>
    !liesOutside(corners, other) && !liesOutside(other, corners);
  return piece.kind === 'polygon' ? meets(piece.corners) : someEdge(piece, (a, b) => meets([a, b]));
}
