import type { Vector } from '../../../src/index.ts';
import type { Obstacle } from './obstacle.ts';

/** A straight move that ends an overlap. */
export interface Exit {
  readonly normal: Vector;
  readonly depth: number;
}

/** In pixels: an overlap this shallow is rounding. */
const TOUCH = 1e-7;
/** Overlaps are looked for this far ahead, or the seam between two obstacles would pass for a way out. */
const AHEAD = 1e-4;
const MOST_DIRECTIONS = 64;

function exitAlong(
  obstacles: readonly Obstacle[],
  from: Vector,
  way: Vector,
  most: number,
  margin: number,
): number {
  let distance = 0;
  for (let before = -1; before < distance && distance <= most; ) {
    before = distance;
    for (const obstacle of obstacles) {
      const x = from.x + way.x * (distance + AHEAD);
      const y = from.y + way.y * (distance + AHEAD);
      if (obstacle.isNear(x, y, margin) && obstacle.measure(x, y) < margin - TOUCH)
        distance += AHEAD + obstacle.exit(x, y, way.x, way.y, margin);
    }
  }
  return distance;
}

/**
 * The shortest move, of at most `most` pixels, that leaves a gap of `margin` to all the obstacles at once. It tries the
 * normals of those that overlap. The way out of one alone may lead into its neighbour.
 */
export function shortestExit(
  obstacles: readonly Obstacle[],
  from: Vector,
  most: number,
  margin: number,
): Exit | undefined {
  const overlapping = obstacles.filter((obstacle) => obstacle.measure(from.x, from.y) <= margin);
  const normals = [
    ...overlapping.map(({ normalX, normalY }) => ({ x: normalX, y: normalY })),
    ...overlapping.flatMap((obstacle) => obstacle.faceNormals()),
  ];
  const distinct = new Map(normals.map((normal) => [`${normal.x} ${normal.y}`, normal]));
  let best: Exit | undefined;
  for (const normal of [...distinct.values()].slice(0, MOST_DIRECTIONS)) {
    const depth = exitAlong(obstacles, from, normal, best?.depth ?? most, margin);
    if (best ? depth < best.depth - TOUCH : depth <= most) best = { normal, depth };
  }
  return best;
}
