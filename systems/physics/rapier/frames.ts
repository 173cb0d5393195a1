// Points and velocities of bodies, from the adapter's own copy of their motion.
import { cos, sin, type Vector } from '../../../src/index.ts';
import { STRIDE, type State } from './state.ts';

/** The origin of any frame. */
export const ORIGIN: Vector = { x: 0, y: 0 };

/** A point in a body's frame, in the world. */
export function toWorld({ motion }: State, body: number, { x, y }: Vector): Vector {
  const at = body * STRIDE;
  if (x === 0 && y === 0) return { x: motion[at], y: motion[at + 1] };
  const cosine = cos(motion[at + 2]);
  const sine = sin(motion[at + 2]);
  return { x: motion[at] + x * cosine - y * sine, y: motion[at + 1] + x * sine + y * cosine };
}

/** A point in the world, in a body's frame. */
export function toLocal({ motion }: State, body: number, point: Vector): Vector {
  const at = body * STRIDE;
  const [x, y] = [point.x - motion[at], point.y - motion[at + 1]];
  const [cosine, sine] = [cos(motion[at + 2]), sin(motion[at + 2])];
  return { x: x * cosine + y * sine, y: y * cosine - x * sine };
}

/** The turning effect on a body of a unit push along `direction`, at a point in the world. */
export function leverage(state: State, body: number, point: Vector, direction: Vector): number {
  const center = toWorld(state, body, state.body(body).center);
  return (point.x - center.x) * direction.y - (point.y - center.y) * direction.x;
}

/** How fast a body's point, given in the world, moves along a unit vector. */
export function speedAlong(state: State, body: number, point: Vector, direction: Vector): number {
  const { motion } = state;
  const at = body * STRIDE;
  const linear = motion[at + 3] * direction.x + motion[at + 4] * direction.y;
  return motion[at + 5] === 0 ? linear : linear + motion[at + 5] * leverage(state, body, point, direction);
}
