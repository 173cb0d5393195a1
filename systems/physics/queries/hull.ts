import { shapePieces } from '../../../src/geometry/for-plugins.ts';
import type { Shape } from '../../../src/geometry/index.ts';
import { rotate, type Vector } from '../../../src/index.ts';
import type { Geometry } from '../engine/engine.ts';

/**
 * A convex shape: all that lies within `radius` of a point, a line or a polygon that is clockwise on screen. Circles,
 * capsules, polygons and the edges of chains are all hulls, so one cast serves every pair of them.
 */
export interface Hull {
  readonly corners: readonly Vector[];
  readonly radius: number;
}

/** As many corners as any shape has, so that a convex one stays whole. */
const ANY_CORNERS = 256;

/** A piece as hulls: one, or for a chain one for each edge. */
export function hullsOfPiece(piece: Geometry): Hull[] {
  if (piece.kind === 'circle') return [{ corners: [piece.center], radius: piece.radius }];
  if (piece.kind === 'polygon') return [{ corners: piece.corners, radius: 0 }];
  const { points, loop } = piece;
  const ends = loop ? [...points.slice(1), points[0]] : points.slice(1);
  return ends.map((end, at) => ({ corners: [points[at], end], radius: 0 }));
}

/** A shape as the fewest hulls. */
export function hullsOf(shape: Shape): Hull[] {
  const pieces = shapePieces(shape, ANY_CORNERS);
  if (shape.shape !== 'capsule') return pieces.flatMap(hullsOfPiece);
  const corners = pieces.flatMap((piece) => (piece.kind === 'circle' ? piece.center : []));
  return [{ corners, radius: shape.radius }];
}

/** A hull, turned about the origin. */
export const turnHull = ({ corners, radius }: Hull, angle: number): Hull => ({
  corners: corners.map((corner) => rotate(corner, angle)),
  radius,
});
