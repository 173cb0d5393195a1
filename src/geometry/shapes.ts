/** Questions about a shape of any kind, answered where the shape is placed. */
import { clamp } from '../maths/clamp.ts';
import { magnitude, rotate, type Vector } from '../maths/vector.ts';
import type { Contour, Piece, Shape } from './shape.ts';
import { kindOf } from './shape-table.ts';

/** The outline falls at most 0.03 pixels short of the circle, and has enough sides to be enlarged. */
const smoothSides = (radius: number): number => clamp(Math.ceil(Math.PI * Math.sqrt(radius / 0.06)), 24, 255);

/** A function from a shape's own frame to where it is placed, or undefined if those are the same. */
function placementOf({ x = 0, y = 0, angle = 0 }: Shape): ((point: Vector) => Vector) | undefined {
  if (x === 0 && y === 0 && angle === 0) return undefined;
  return (point) => {
    const turned = rotate(point, angle);
    return { x: x + turned.x, y: y + turned.y };
  };
}

/** The line round a shape. For a curve, `sidesFor` gives the number of sides that stand for a whole circle. */
export function shapeOutline(shape: Shape, sidesFor: (radius: number) => number = smoothSides): Contour {
  const contour = kindOf(shape).outline(shape, sidesFor);
  const place = placementOf(shape);
  return place ? { ...contour, points: contour.points.map(place) } : contour;
}

/**
 * Whether a point lies inside a shape, or within `margin` of its outline. A chain has no inside, and the margin of a
 * box has square corners.
 *
 * @example
 * ```ts
 * import { shapeContains } from 'bolide/geometry';
 *
 * const door = { shape: 'box', width: 20, height: 60, x: 100 } as const;
 * console.log(shapeContains(door, { x: 105, y: 25 })); // true
 * ```
 */
export function shapeContains(shape: Shape, point: Vector, margin = 0): boolean {
  const { x = 0, y = 0, angle = 0 } = shape;
  return kindOf(shape).contains(shape, rotate({ x: point.x - x, y: point.y - y }, -angle), margin);
}

/** The radius of a circle around the origin that contains the shape. It is the smallest one if `x` and `y` are 0. */
export const shapeReach = (shape: Shape): number =>
  magnitude({ x: shape.x ?? 0, y: shape.y ?? 0 }) + kindOf(shape).reach(shape);

/** The area of a shape, in square pixels. That of a chain is 0. */
export const shapeArea = (shape: Shape): number => kindOf(shape).area(shape);

/** A piece with each of its points replaced. */
export function mapPiece(piece: Piece, map: (point: Vector) => Vector): Piece {
  if (piece.kind === 'circle') return { ...piece, center: map(piece.center) };
  if (piece.kind === 'polygon') return { ...piece, corners: piece.corners.map(map) };
  return { ...piece, points: piece.points.map(map) };
}

/** A shape as circles, chains, and convex polygons of up to `maxCorners` corners. */
export function shapePieces(shape: Shape, maxCorners: number): Piece[] {
  const pieces = kindOf(shape).pieces(shape, maxCorners);
  const place = placementOf(shape);
  return place ? pieces.map((piece) => mapPiece(piece, place)) : pieces;
}
