import { distance, type Vector } from '../../../src/index.ts';
import type { Geometry } from '../engine/engine.ts';
import { edgeCount, overlapsCircle, pointsOf } from './overlaps.ts';

/** Where a moving circle first touches a body. */
export interface Impact {
  /** From 0 at the start of the path to 1 at its end. */
  readonly fraction: number;
  /** A unit vector out of the body. From a start inside, it points back along the path; zero if there is none. */
  readonly normal: Vector;
}

/** A circle on its way, and the nearest thing that it has met so far. */
class Cast {
  /** How far it gets. */
  reach: number;
  normal: Vector | undefined;
  readonly heading: Vector;
  readonly #from: Vector;
  readonly #radius: number;

  constructor(from: Vector, to: Vector, radius: number) {
    this.reach = distance(from, to);
    const length = this.reach || 1;
    this.heading = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
    this.#from = from;
    this.#radius = radius;
  }

  meetCircle(center: Vector, radius: number): void {
    const sum = radius + this.#radius;
    const aside = this.#aside(center.x, center.y);
    if (Math.abs(aside) > sum) return;
    const ahead = this.#ahead(center.x, center.y);
    const depth = Math.sqrt(sum * sum - aside * aside);
    if (ahead <= 0 || ahead - depth > this.reach) return;
    const { x, y } = this.heading;
    this.reach = Math.max(0, ahead - depth);
    this.normal =
      sum > 0 ? { x: (aside * y - depth * x) / sum, y: (-aside * x - depth * y) / sum } : { x: -x, y: -y };
  }

  /** Either side of an edge. Two edges agree on which side their corner lies, so no ray slips between them. */
  meetEdge(a: Vector, b: Vector): void {
    const facing = this.#aside(b.x, b.y) - this.#aside(a.x, a.y);
    if (facing === 0) return;
    const scale = Math.sign(facing) / distance(a, b);
    const x = (a.y - b.y) * scale;
    const y = (b.x - a.x) * scale;
    const outX = x * this.#radius;
    const outY = y * this.#radius;
    const asideA = this.#aside(a.x + outX, a.y + outY);
    const asideB = this.#aside(b.x + outX, b.y + outY);
    if (asideA * asideB > 0) return;
    const aheadA = this.#ahead(a.x + outX, a.y + outY);
    const ahead = aheadA + ((this.#ahead(b.x + outX, b.y + outY) - aheadA) * asideA) / (asideA - asideB);
    if (!(ahead >= 0 && ahead <= this.reach)) return;
    this.reach = ahead;
    this.normal = { x, y };
  }

  #ahead(x: number, y: number): number {
    return (x - this.#from.x) * this.heading.x + (y - this.#from.y) * this.heading.y;
  }

  #aside(x: number, y: number): number {
    return (y - this.#from.y) * this.heading.x - (x - this.#from.x) * this.heading.y;
  }
}

/** Sends a circle, or with a radius of 0 a ray, at a body's pieces. Everything is in the body's frame. */
export function castCircle(
  pieces: readonly Geometry[],
  from: Vector,
  to: Vector,
  radius: number,
): Impact | undefined {
  const cast = new Cast(from, to, radius);
  const length = cast.reach;
  if (pieces.some((piece) => overlapsCircle(piece, from, radius))) {
    return { fraction: 0, normal: { x: -cast.heading.x, y: -cast.heading.y } };
  }
  if (length === 0) return undefined;
  for (const piece of pieces) {
    if (piece.kind === 'circle') {
      cast.meetCircle(piece.center, piece.radius);
      continue;
    }
    const points = pointsOf(piece);
    // A ray meets a polygon's corner through its edges, but may meet a chain end on.
    if (radius > 0 || piece.kind === 'chain') for (const point of points) cast.meetCircle(point, 0);
    for (let index = 0; index < edgeCount(piece); index++) {
      cast.meetEdge(points[index], points[(index + 1) % points.length]);
    }
  }
  return cast.normal && { fraction: cast.reach / length, normal: cast.normal };
}
