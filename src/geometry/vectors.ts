// Arithmetic on vectors. Each function returns a new vector, and takes anything with an `x` and a `y`.
import { clamp } from '../maths/clamp.ts';
import { atan2, wrapAngle } from '../maths/trigonometry.ts';
import { magnitude, type Vector } from '../maths/vector.ts';

/**
 * The sum of two vectors. With `times`, `b` is added that many times over.
 *
 * @example
 * ```ts
 * import { add, normalize, subtract } from 'bolide/geometry';
 *
 * const [ship, target] = [{ x: 10, y: 10 }, { x: 40, y: 50 }];
 * console.log(add(ship, normalize(subtract(target, ship)), 5)); // { x: 13, y: 14 }
 * ```
 */
export const add = (a: Vector, b: Vector, times = 1): Vector => ({
  x: a.x + b.x * times,
  y: a.y + b.y * times,
});

/** `a` minus `b`: the vector that leads from `b` to `a`. */
export const subtract = (a: Vector, b: Vector): Vector => ({ x: a.x - b.x, y: a.y - b.y });

/** A vector multiplied by a number. */
export const scale = ({ x, y }: Vector, factor: number): Vector => ({ x: x * factor, y: y * factor });

/** The dot product: positive if two vectors point the same way, and 0 if they are perpendicular. */
export const dot = (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y;

/** The cross product: positive if `b` points clockwise of `a` on screen, and 0 if they are parallel. */
export const cross = (a: Vector, b: Vector): number => a.x * b.y - a.y * b.x;

/** The vector with the same direction and a length of 1, or of `length`. A zero vector stays zero. */
export function normalize(vector: Vector, length = 1): Vector {
  const size = magnitude(vector);
  return size === 0 ? { x: 0, y: 0 } : { x: (vector.x / size) * length, y: (vector.y / size) * length };
}

/** The vector, shortened to `most` if it is longer than that. */
export const clampLength = (vector: Vector, most: number): Vector =>
  magnitude(vector) > most ? normalize(vector, most) : { x: vector.x, y: vector.y };

/** The point that lies `amount` of the way from one point to another: exactly `from` at 0, and `to` at 1. */
export const lerp = (from: Vector, to: Vector, amount: number): Vector =>
  add(scale(from, 1 - amount), to, amount);

/** The angle in which a vector points, from -π to π. It is the inverse of `polar`. */
export const angleOf = ({ x, y }: Vector): number => atan2(y, x);

/**
 * An angle, turned the short way towards `target` by at most `maxTurn` radians. The result stays near `angle`, so it
 * may differ from `target` by whole turns. A negative `maxTurn` counts as 0.
 */
export function turnTowards(angle: number, target: number, maxTurn: number): number {
  const most = Math.max(0, maxTurn);
  return angle + clamp(wrapAngle(target - angle), -most, most);
}
