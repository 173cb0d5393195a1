import type { Drifter } from './drifters.ts';

/** Where each drifter starts, packed as x, y and angle. */
export function posesOf(drifters: Drifter[]): Float32Array {
  return Float32Array.from(drifters.flatMap(({ x, y, angle }) => [x, y, angle]));
}

/** Each frame's movement of every drifter, packed as x, y and angle. */
export function movesOf(drifters: Drifter[]): Float32Array {
  return Float32Array.from(
    drifters.flatMap(({ velocity }) => [velocity.x / 60, velocity.y / 60, velocity.angular / 60]),
  );
}
