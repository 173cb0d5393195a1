import { atan2, cos, sin, TAU } from '../maths/trigonometry.ts';
import { magnitude, polar, type Vector } from '../maths/vector.ts';

/** A regular polygon. Its radius reaches the corners, and its first corner lies on +x. */
export interface RegularPolygon {
  readonly sides: number;
  readonly radius: number;
}

const ORIGIN: Vector = { x: 0, y: 0 };

/** The angle between two neighbouring corners. */
function wedgeOf({ sides, radius }: RegularPolygon): number {
  if (!Number.isInteger(sides) || sides < 3) {
    throw new RangeError(`Polygon.sides is ${sides}; a polygon needs a whole number, at least 3.`);
  }
  if (!(radius >= 0)) throw new RangeError(`Polygon.radius is ${radius}; it must be 0 or more.`);
  return TAU / sides;
}

/** The corners of a polygon at a centre and an angle, clockwise on screen. */
export function polygonCorners(polygon: RegularPolygon, centre: Vector = ORIGIN, angle = 0): Vector[] {
  const wedge = wedgeOf(polygon);
  return Array.from({ length: polygon.sides }, (_, corner) => {
    const { x, y } = polar(angle + corner * wedge, polygon.radius);
    return { x: centre.x + x, y: centre.y + y };
  });
}

/** The area of a polygon, in square pixels. */
export const polygonArea = (polygon: RegularPolygon): number =>
  (polygon.sides * polygon.radius * polygon.radius * sin(wedgeOf(polygon))) / 2;

/** Whether a point lies inside, or on the edge of, a polygon at a centre and an angle. */
export function polygonContains(
  polygon: RegularPolygon,
  point: Vector,
  centre: Vector = ORIGIN,
  angle = 0,
): boolean {
  const wedge = wedgeOf(polygon);
  const offset = { x: point.x - centre.x, y: point.y - centre.y };
  const bearing = atan2(offset.y, offset.x) - angle;
  const offNormal = bearing - wedge * (Math.floor(bearing / wedge) + 0.5);
  // The slack keeps a point on the edge, such as a corner, inside after rounding.
  return magnitude(offset) * cos(offNormal) <= polygon.radius * cos(wedge / 2) * (1 + 1e-9);
}

/**
 * A polygon around the origin, as convex pieces of up to `maxCorners` corners. One with more corners is cut like a
 * pie. The slices tile it exactly, so its outline and mass stay true.
 */
export function polygonSlices(polygon: RegularPolygon, maxCorners: number): Vector[][] {
  const { sides } = polygon;
  const corners = polygonCorners(polygon);
  if (sides <= maxCorners) return [corners];
  // Three slices or more keep each one under half a turn, and so convex.
  const slices = Math.max(3, Math.ceil(sides / (maxCorners - 2)));
  const ring = [...corners, corners[0]];
  const cut = (slice: number): number => Math.round((slice * sides) / slices);
  return Array.from({ length: slices }, (_, slice) => [
    ORIGIN,
    ...ring.slice(cut(slice), cut(slice + 1) + 1),
  ]);
}
