import { bareTouch } from '../engine/bare-touch.ts';
import { type BegunTouch, type BodyHandle, MOVE_STRIDE, type Moves } from '../engine/engine.ts';

/** In metres, radians, or either a second. No body is accepted with more. */
const MOST = 1e9;

/**
 * Finds the moves that hold NaN or a number out of all range, and leaves those bodies at rest where they were. `before`
 * has every body's last motion, by handle. Returns the bodies.
 */
export function replaceOverflows({ count, bodies, values }: Moves, before: Float64Array): BodyHandle[] {
  const failed: BodyHandle[] = [];
  for (let at = 0, end = count * MOVE_STRIDE; at < end; at++) {
    if (Math.abs(values[at]) <= MOST) continue;
    const index = Math.floor(at / MOVE_STRIDE);
    const from = bodies[index] * MOVE_STRIDE;
    values.set([before[from], before[from + 1], before[from + 2], 0, 0, 0], index * MOVE_STRIDE);
    at = (index + 1) * MOVE_STRIDE - 1;
    failed.push(bodies[index]);
  }
  return failed;
}

/** The touch itself, or one with no point if it holds NaN. */
export function finiteTouch(touch: BegunTouch): BegunTouch {
  const { a, b, sensor, point, normal, speed } = touch;
  return Number.isFinite(point.x + point.y + normal.x + normal.y + speed) ? touch : bareTouch(a, b, sensor);
}
