import { cos, sin } from './trigonometry.ts';

/** A point or a direction, in pixels with y down. Anything with an `x` and a `y` will do. */
export interface Vector {
  readonly x: number;
  readonly y: number;
}

/** The vector of some length that points along an angle. Angle 0 is +x, and angles grow clockwise on screen. */
export const polar = (angle: number, length = 1): Vector => ({
  x: cos(angle) * length,
  y: sin(angle) * length,
});

/** A vector turned about the origin. */
export function rotate({ x, y }: Vector, angle: number): Vector {
  const turn = polar(angle);
  return { x: x * turn.x - y * turn.y, y: x * turn.y + y * turn.x };
}

/** The length of a vector. Unlike `Math.hypot` it gives the same bits in every JavaScript engine. */
export const magnitude = ({ x, y }: Vector): number => Math.sqrt(x * x + y * y);

/** How far apart two points are. */
export const distance = (a: Vector, b: Vector): number => magnitude({ x: a.x - b.x, y: a.y - b.y });
