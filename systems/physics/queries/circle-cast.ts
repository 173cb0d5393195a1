import type { Vector } from '../../../src/index.ts';
import { Sweep } from './bounds-tree.ts';
import type { Collider } from './collider.ts';
import { elementTouches } from './overlaps.ts';

/** A vector that is written again and again. With a class of its own, V8 stores its numbers in place. */
export class Point {
  x = 0;
  y = 0;
}

class MovingCircle extends Point {
  radius = 0;
}

/**
 * Sends a circle, or with a radius of 0 a ray, at a collider. Everything is in the body's frame. Write `from` and `to`,
 * call `meets`, and read the result: one object serves for every cast, so a cast allocates nothing.
 */
export class CircleCast {
  readonly from: MovingCircle = new MovingCircle();
  readonly to: Point = new Point();
  /** Where it first touched: from 0 at the start of the path to 1 at its end. */
  fraction = 0;
  /** A unit vector out of the body. From a start inside, it points back along the path; zero if there is no path. */
  readonly normal: Point = new Point();
  readonly #heading = new Point();
  readonly #sweep = new Sweep();
  /** How far it gets before the nearest thing that it has met so far. */
  #reach = 0;
  #hasMet = false;

  /** Whether the circle touches the collider on its way. */
  meets(collider: Collider): boolean {
    const { from, to } = this;
    const sweep = this.#sweep;
    sweep.x = from.x;
    sweep.y = from.y;
    sweep.dx = to.x - from.x;
    sweep.dy = to.y - from.y;
    sweep.reachX = from.radius;
    sweep.reachY = from.radius;
    const count = collider.search(sweep);
    const length = Math.sqrt(sweep.dx * sweep.dx + sweep.dy * sweep.dy);
    this.#heading.x = sweep.dx / (length || 1);
    this.#heading.y = sweep.dy / (length || 1);

    for (let index = 0; index < count; index++) {
      if (!elementTouches(collider, collider.found[index], from)) continue;
      this.fraction = 0;
      this.normal.x = -this.#heading.x;
      this.normal.y = -this.#heading.y;
      return true;
    }
    if (length === 0) return false;
    this.#reach = length;
    this.#hasMet = false;
    this.#meetElements(collider, count);
    this.fraction = this.#reach / length;
    return this.#hasMet;
  }

  /** Of two things met at the same distance the later one gives the normal, so a piece's edges follow its corners. */
  #meetElements({ solids, chain, isLoop, found }: Collider, count: number): void {
    let firstEdge = 0;
    for (; firstEdge < count && found[firstEdge] < solids.length; firstEdge++) {
      const solid = solids[found[firstEdge]];
      if (solid.kind === 'circle') this.#meetCircle(solid.center, solid);
      else this.#meetPolygon(solid.corners);
    }
    // A ray may meet a chain end on, and so its points count even for a radius of 0.
    for (let index = firstEdge; index < count; index++) {
      const edge = found[index] - solids.length;
      this.#meetCircle(chain[edge]);
      if (edge === chain.length - 2 && !isLoop) this.#meetCircle(chain[edge + 1]);
    }
    for (let index = firstEdge; index < count; index++) {
      const edge = found[index] - solids.length;
      this.#meetEdge(chain[edge], chain[edge + 1]);
    }
  }

  #meetPolygon(corners: readonly Vector[]): void {
    // A ray meets a corner through its edges.
    if (this.from.radius > 0) for (let at = 0; at < corners.length; at++) this.#meetCircle(corners[at]);
    for (let at = 0; at < corners.length; at++)
      this.#meetEdge(corners[at], corners[(at + 1) % corners.length]);
  }

  /** Without a circle, it meets the point alone. */
  #meetCircle(center: Vector, circle?: { readonly radius: number }): void {
    const sum = (circle ? circle.radius : 0) + this.from.radius;
    const aside = this.#aside(center.x, center.y);
    if (Math.abs(aside) > sum) return;
    const ahead = this.#ahead(center.x, center.y);
    const depth = Math.sqrt(sum * sum - aside * aside);
    if (ahead <= 0 || ahead - depth > this.#reach) return;
    const { x, y } = this.#heading;
    this.#hasMet = true;
    this.#reach = Math.max(0, ahead - depth);
    this.normal.x = sum > 0 ? (aside * y - depth * x) / sum : -x;
    this.normal.y = sum > 0 ? (-aside * x - depth * y) / sum : -y;
  }

  /** Either side of an edge. Two edges agree on which side their corner lies, so no ray slips between them. */
  #meetEdge(a: Vector, b: Vector): void {
    const facing = this.#aside(b.x, b.y) - this.#aside(a.x, a.y);
    if (facing === 0) return;
    const scale = Math.sign(facing) / Math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
    const x = (a.y - b.y) * scale;
    const y = (b.x - a.x) * scale;
    const outX = x * this.from.radius;
    const outY = y * this.from.radius;
    const asideA = this.#aside(a.x + outX, a.y + outY);
    const asideB = this.#aside(b.x + outX, b.y + outY);
    if (asideA * asideB > 0) return;
    const aheadA = this.#ahead(a.x + outX, a.y + outY);
    const ahead = aheadA + ((this.#ahead(b.x + outX, b.y + outY) - aheadA) * asideA) / (asideA - asideB);
    if (!(ahead >= 0 && ahead <= this.#reach)) return;
    this.#hasMet = true;
    this.#reach = ahead;
    this.normal.x = x;
    this.normal.y = y;
  }

  #ahead(x: number, y: number): number {
    return (x - this.from.x) * this.#heading.x + (y - this.from.y) * this.#heading.y;
  }

  #aside(x: number, y: number): number {
    return (y - this.from.y) * this.#heading.x - (x - this.from.x) * this.#heading.y;
  }
}
