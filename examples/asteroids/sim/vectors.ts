import type { Vector } from 'bolide';

/** Where you get to from a point by going along a vector, `times` over. */
export const along = (from: Vector, by: Vector, times = 1): Vector => ({
  x: from.x + by.x * times,
  y: from.y + by.y * times,
});

/** Positive if two vectors point the same way, and zero if they lie square. */
export const dot = (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y;
