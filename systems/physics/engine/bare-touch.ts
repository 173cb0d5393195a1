import type { BegunTouch, BodyHandle } from './engine.ts';

const ZERO = Object.freeze({ x: 0, y: 0 });

/** A begun touch that has no point, normal or speed, such as a sensor's. */
export function bareTouch(a: BodyHandle, b: BodyHandle, sensor: boolean): BegunTouch {
  return { a, b, sensor, point: ZERO, normal: ZERO, speed: 0 };
}
