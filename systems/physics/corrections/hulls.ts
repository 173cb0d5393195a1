import { cos, sin, type Vector } from '../../../src/index.ts';
import type { BodyHandle, Geometry } from '../engine/engine.ts';
import type { BodyRecord, SidedShape } from './body-record.ts';

/** An upright box. */
export interface Bounds {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

/** A flat side of a hull. */
export interface Face {
  /** A unit vector that points outwards. */
  readonly normal: Vector;
  readonly from: Vector;
  readonly to: Vector;
}

/** A convex piece of a body, in the world: a circle, a polygon, or one edge of a chain. */
export interface Hull extends Bounds {
  readonly body: BodyHandle;
  readonly shape: SidedShape;
  readonly points: readonly Vector[];
  readonly radius: number;
  readonly faces: readonly Face[];
}

export const dot = (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y;

export const boundsMeet = (a: Bounds, b: Bounds): boolean =>
  a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;

/** The bounds of some points, with a margin all round. */
export function boundsRound(points: readonly Vector[], margin: number): Bounds {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    minX = Math.min(minX, x - margin);
    minY = Math.min(minY, y - margin);
    maxX = Math.max(maxX, x + margin);
    maxY = Math.max(maxY, y + margin);
  }
  return { minX, minY, maxX, maxY };
}

export const grown = ({ minX, minY, maxX, maxY }: Bounds, by: number): Bounds => ({
  minX: minX - by,
  minY: minY - by,
  maxX: maxX + by,
  maxY: maxY + by,
});

/** The least value of a hull along a unit vector. */
export function lowest({ points, radius }: Hull, axis: Vector): number {
  let least = Infinity;
  for (const point of points) least = Math.min(least, dot(point, axis));
  return least - radius;
}

function facesOf(points: readonly Vector[]): Face[] {
  if (points.length === 1) return [];
  return points.map((from, index) => {
    const to = points[(index + 1) % points.length];
    const [x, y] = [to.x - from.x, to.y - from.y];
    const length = Math.sqrt(x * x + y * y);
    return { normal: { x: y / length, y: -x / length }, from, to };
  });
}

function outlinesOf(geometry: Geometry): (readonly Vector[])[] {
  if (geometry.kind !== 'chain') return [geometry.kind === 'circle' ? [geometry.center] : geometry.corners];
  const { points, loop } = geometry;
  return points.slice(0, loop ? undefined : -1).map((from, at) => [from, points[(at + 1) % points.length]]);
}

/** The hulls of a body's solid shapes at a pose. */
export function hullsOf(
  { handle, shapes }: Pick<BodyRecord, 'handle' | 'shapes'>,
  pose: Vector & { readonly angle: number },
): Hull[] {
  const [cosine, sine] = [cos(pose.angle), sin(pose.angle)];
  const hulls: Hull[] = [];
  for (const shape of shapes) {
    if (shape.sensor) continue;
    const radius = shape.geometry.kind === 'circle' ? shape.geometry.radius : 0;
    for (const outline of outlinesOf(shape.geometry)) {
      const points = outline.map(({ x, y }) => ({
        x: pose.x + x * cosine - y * sine,
        y: pose.y + x * sine + y * cosine,
      }));
      const { minX, minY, maxX, maxY } = boundsRound(points, radius);
      hulls.push({ minX, minY, maxX, maxY, body: handle, shape, points, radius, faces: facesOf(points) });
    }
  }
  return hulls;
}
