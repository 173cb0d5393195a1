import { magnitude, type Vector } from '../../../src/index.ts';
import type { JointDefinition } from '../adapter/index.ts';
import { toWorld } from './frames.ts';
import type { State } from './state.ts';

/**
 * Rapier works out a turning motor as if each body turned about its own centre, so on a long arm it is far too weak.
 * A push along one line, through the centre of percussion, turns a hinge without loading its pin, and is solved at once.
 */
export interface Lever {
  /** Where the push acts, in the world. */
  readonly point: Vector;
  /** The unit vector along which it turns `b` forwards. */
  readonly direction: Vector;
  /** From the pin to the point. */
  readonly length: number;
  /** The bodies' inertia about their own centres, over their inertia about the pin. */
  readonly share: number;
}

/** Above this share, Rapier's own motor is strong enough. */
const MOST_SHARE = 0.8;

/** The lever of a hinge, for its bodies as they stand; undefined if it needs none. */
export function leverOf(state: State, { a, b, anchorB }: JointDefinition): Lever | undefined {
  const pin = toWorld(state, b, anchorB);
  // How the pin gives under a push (xx, xy, yy), how the hinge gives under a torque, and how the pin does (x, y).
  let [xx, xy, yy, turning, x, y] = [0, 0, 0, 0, 0, 0];
  for (const body of [a, b]) {
    const { settings, center, mass, inertia } = state.body(body);
    if (settings.type !== 'dynamic' || mass === 0) continue;
    const give = settings.fixedRotation || inertia === 0 ? 0 : 1 / inertia;
    const middle = toWorld(state, body, center);
    const [armX, armY] = [middle.y - pin.y, pin.x - middle.x];
    xx += 1 / mass + give * armX * armX;
    xy += give * armX * armY;
    yy += 1 / mass + give * armY * armY;
    turning += give;
    x += give * armX;
    y += give * armY;
  }
  if (turning === 0) return undefined;
  // The force that keeps the pin still under a unit torque.
  const determinant = xx * yy - xy * xy;
  const force = { x: (xy * y - yy * x) / determinant, y: (xy * x - xx * y) / determinant };
  const share = 1 + (force.x * x + force.y * y) / turning;
  if (!(share > 0 && share < MOST_SHARE)) return undefined;
  const length = 1 / magnitude(force);
  const direction = { x: force.x * length, y: force.y * length };
  const point = { x: pin.x + direction.y * length, y: pin.y - direction.x * length };
  return { point, direction, length, share };
}
