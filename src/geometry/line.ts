import type { Vector } from '../maths/vector.ts';
import { lerp } from './vectors.ts';

const MAX_CHAIN_POINTS = 65_536;

/** Why some points make no chain, or undefined if they do. */
export function chainFault(points: readonly Vector[]): string | undefined {
  if (points.length < 2 || points.length > MAX_CHAIN_POINTS) {
    return `a chain needs 2 to ${MAX_CHAIN_POINTS} points`;
  }
  return pointsFault(points);
}

/** Names the first point that is not finite. */
export function pointsFault(points: readonly Vector[]): string | undefined {
  const bad = points.findIndex((point) => !Number.isFinite(point?.x) || !Number.isFinite(point.y));
  return bad < 0 ? undefined : `point ${bad} needs a finite x and y`;
}

/** How far along an edge, from 0 to 1, lies its nearest point to (x, y). Both are measured from the edge's start. */
const shareAlong = (edgeX: number, edgeY: number, x: number, y: number): number =>
  Math.min(1, Math.max(0, (x * edgeX + y * edgeY) / (edgeX * edgeX + edgeY * edgeY) || 0));

/** The point of the edge from `a` to `b` that is nearest to a point. */
export const nearestOnEdge = (a: Vector, b: Vector, point: Vector): Vector =>
  lerp(a, b, shareAlong(b.x - a.x, b.y - a.y, point.x - a.x, point.y - a.y));

/** Whether a point is within `reach` of the edge from `a` to `b`. */
export function isNearEdge(a: Vector, b: Vector, point: Vector, reach: number): boolean {
  const edgeX = b.x - a.x;
  const edgeY = b.y - a.y;
  const x = point.x - a.x;
  const y = point.y - a.y;
  const along = shareAlong(edgeX, edgeY, x, y);
  const awayX = x - along * edgeX;
  const awayY = y - along * edgeY;
  return awayX * awayX + awayY * awayY <= reach * reach;
}

/** Whether a point is within `reach` of the line through some points. */
export function isNearLine(
  points: readonly Vector[],
  isClosed: boolean,
  point: Vector,
  reach: number,
): boolean {
  for (let at = isClosed ? 0 : 1; at < points.length; at++) {
    if (isNearEdge(points[(at || points.length) - 1], points[at], point, reach)) return true;
  }
  return false;
}
