import { cos, sin, type Vector } from '../../../src/index.ts';
import type { ShapeDefinition } from '../adapter/index.ts';

/** A box along the axes, as its centre and half its size. */
export interface Bounds extends Vector {
  readonly halfWidth: number;
  readonly halfHeight: number;
}

/** The box round some shapes; undefined if there are none. */
export function boundsOf(shapes: readonly ShapeDefinition[]): Bounds | undefined {
  if (shapes.length === 0) return undefined;
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  const include = ({ x, y }: Vector, radius: number): void => {
    left = Math.min(left, x - radius);
    right = Math.max(right, x + radius);
    top = Math.min(top, y - radius);
    bottom = Math.max(bottom, y + radius);
  };
  for (const { geometry } of shapes) {
    if (geometry.kind === 'circle') include(geometry.center, geometry.radius);
    else
      for (const point of geometry.kind === 'polygon' ? geometry.corners : geometry.points) include(point, 0);
  }
  return boundsBetween(left, top, right, bottom);
}

/** The box with these edges. */
export function boundsBetween(minX: number, minY: number, maxX: number, maxY: number): Bounds {
  return {
    x: (minX + maxX) / 2,
    y: (minY + maxY) / 2,
    halfWidth: (maxX - minX) / 2,
    halfHeight: (maxY - minY) / 2,
  };
}

/** The box round another that has been turned and then moved. */
export function placeBounds(bounds: Bounds, x: number, y: number, angle: number): Bounds {
  const cosine = cos(angle);
  const sine = sin(angle);
  return {
    x: x + bounds.x * cosine - bounds.y * sine,
    y: y + bounds.x * sine + bounds.y * cosine,
    halfWidth: bounds.halfWidth * Math.abs(cosine) + bounds.halfHeight * Math.abs(sine),
    halfHeight: bounds.halfWidth * Math.abs(sine) + bounds.halfHeight * Math.abs(cosine),
  };
}

/** Whether two boxes are no further apart than `margin`. */
export function areNear(first: Bounds, second: Bounds, margin: number): boolean {
  return (
    Math.abs(first.x - second.x) <= first.halfWidth + second.halfWidth + margin &&
    Math.abs(first.y - second.y) <= first.halfHeight + second.halfHeight + margin
  );
}
