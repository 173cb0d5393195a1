import { type Entity, NO_ENTITY } from '../../../src/index.ts';
import type { Hull } from './hull.ts';

/** In pixels. It keeps a path from slipping between two edges, or along a line that it meets end on. */
const HAIR = 1e-9;

/** Corners that are written again and again. */
export class Corners {
  x: Float64Array = new Float64Array(16);
  y: Float64Array = new Float64Array(16);
  count = 0;

  /** Empties the list, with room for this many. */
  clear(room: number): void {
    if (room > this.x.length) [this.x, this.y] = [new Float64Array(room), new Float64Array(room)];
    this.count = 0;
  }

  /** Adds a corner, unless it repeats the one before. */
  add(x: number, y: number): void {
    if (this.count > 0 && x === this.x[this.count - 1] && y === this.y[this.count - 1]) return;
    this.x[this.count] = x;
    this.y[this.count++] = y;
  }

  /** The index of the highest corner on screen, and of those the leftmost. */
  first(): number {
    const { x, y } = this;
    let best = 0;
    for (let at = 1; at < this.count; at++) {
      if (y[at] < y[best] || (y[at] === y[best] && x[at] < x[best])) best = at;
    }
    return best;
  }
}

/** For each corner of an outline: where it is, the edge that leaves it, and the body's corner that it comes from. */
const [X, Y, ALONG_X, ALONG_Y, LENGTH, SOURCE, STRIDE] = [0, 1, 2, 3, 4, 5, 6];

/**
 * One hull of a body, as a moving hull meets it. It holds the outline of all the positions at which the two overlap
 * (their Minkowski difference), so every question is about a point and one rounded polygon. `measure` and `cast`
 * leave their contact in the fields, and allocate nothing.
 */
export class Obstacle {
  entity: Entity = NO_ENTITY;
  /** The body's hull, in the world. */
  readonly corners: Corners = new Corners();
  bodyRadius = 0;
  /** A unit vector out of the body. */
  normalX = 0;
  normalY = 0;
  /** On the body's outline. */
  pointX = 0;
  pointY = 0;
  /** The index in `corners` if the contact is at one, or else -1. */
  corner = -1;
  #outline = new Float64Array(16 * STRIDE);
  #end = 0;
  #radius = 0;
  #left = 0;
  #top = 0;
  #right = 0;
  #bottom = 0;

  /** The unit normals of the outline's edges. */
  faceNormals(): { x: number; y: number }[] {
    const outline = this.#outline;
    return Array.from({ length: this.#end / STRIDE }, (_, edge) => ({
      x: outline[edge * STRIDE + ALONG_Y],
      y: -outline[edge * STRIDE + ALONG_X],
    }));
  }

  /** Makes the outline from `corners`, and the corners of the moving hull mirrored through its position. */
  build(mirrored: Corners, { radius }: Hull): void {
    const { corners } = this;
    const room = (corners.count + mirrored.count) * STRIDE;
    if (room > this.#outline.length) this.#outline = new Float64Array(room);
    this.#radius = radius + this.bodyRadius;
    const outline = this.#outline;
    let ownLeft = corners.count > 1 ? corners.count : 0;
    let otherLeft = mirrored.count > 1 ? mirrored.count : 0;
    let own = corners.first();
    let other = mirrored.first();
    let at = 0;
    // The edges of both, merged in the order of their directions.
    do {
      const nextOwn = own + 1 === corners.count ? 0 : own + 1;
      const nextOther = other + 1 === mirrored.count ? 0 : other + 1;
      const ownX = corners.x[nextOwn] - corners.x[own];
      const ownY = corners.y[nextOwn] - corners.y[own];
      const otherX = mirrored.x[nextOther] - mirrored.x[other];
      const otherY = mirrored.y[nextOther] - mirrored.y[other];
      const turn = ownX * otherY - ownY * otherX;
      const takesOwn = ownLeft > 0 && (otherLeft === 0 || turn >= 0);
      const takesOther = otherLeft > 0 && (ownLeft === 0 || !(turn > 0));
      const edgeX = (takesOwn ? ownX : 0) + (takesOther ? otherX : 0);
      const edgeY = (takesOwn ? ownY : 0) + (takesOther ? otherY : 0);
      const length = Math.sqrt(edgeX * edgeX + edgeY * edgeY);
      outline[at + X] = corners.x[own] + mirrored.x[other];
      outline[at + Y] = corners.y[own] + mirrored.y[other];
      outline[at + ALONG_X] = length > 0 ? edgeX / length : 1;
      outline[at + ALONG_Y] = length > 0 ? edgeY / length : 0;
      outline[at + LENGTH] = length;
      outline[at + SOURCE] = own;
      at += STRIDE;
      if (takesOwn) {
        own = nextOwn;
        ownLeft--;
      }
      if (takesOther) {
        other = nextOther;
        otherLeft--;
      }
    } while (ownLeft + otherLeft > 0);
    this.#end = at;
    this.#findBounds();
  }

  /** After `build`: makes every gap narrower by this much. */
  inflate(by: number): void {
    this.#radius += by;
  }

  /** Whether the gap at a position may be `reach` or less. It is far quicker than `measure`. */
  isNear(x: number, y: number, reach: number): boolean {
    const most = reach + this.#radius;
    return (
      x >= this.#left - most && x <= this.#right + most && y >= this.#top - most && y <= this.#bottom + most
    );
  }

  /** The gap between the hulls when the moving one is at a position. Below 0, it is the depth of their overlap. */
  measure(x: number, y: number): number {
    const outline = this.#outline;
    let face = 0;
    let farthest = -Infinity;
    for (let at = 0; at < this.#end; at += STRIDE) {
      const outside = this.#outside(at, x, y);
      if (outside <= farthest) continue;
      farthest = outside;
      face = at;
    }
    const along = this.#along(face, x, y);
    const isInside = farthest < 0 && this.isNear(x, y, -this.#radius);
    if (isInside || (along > 0 && along < outline[face + LENGTH])) {
      this.#touchEdge(face, along);
      return farthest - this.#radius;
    }
    // Edges that lie in one line are equally far, so the nearest point may be on another.
    let least = Infinity;
    let nearestAlong = 0;
    for (let at = 0; at < this.#end; at += STRIDE) {
      const outside = this.#outside(at, x, y);
      const ahead = this.#along(at, x, y);
      const within = Math.max(0, Math.min(outline[at + LENGTH], ahead));
      const squared = outside * outside + (ahead - within) * (ahead - within);
      if (squared >= least || (outside < 0 && ahead === within && farthest > 0)) continue;
      least = squared;
      face = at;
      nearestAlong = within;
    }
    const distance = Math.sqrt(least);
    if (distance <= HAIR) this.#touchEdge(face, nearestAlong);
    else {
      const awayX = x - outline[face + X] - outline[face + ALONG_X] * nearestAlong;
      const awayY = y - outline[face + Y] - outline[face + ALONG_Y] * nearestAlong;
      this.#touch(face, nearestAlong, awayX / distance, awayY / distance);
    }
    return distance - this.#radius;
  }

  /**
   * How far the moving hull goes along a unit vector until the gap is `margin`, or Infinity if that is over `most`.
   * The gap at the start must be wider than `margin`.
   */
  cast(x: number, y: number, headingX: number, headingY: number, most: number, margin: number): number {
    const outline = this.#outline;
    const radius = this.#radius + margin;
    const round = Math.max(radius, HAIR);
    let nearest = Infinity;
    for (let at = 0; at < this.#end; at += STRIDE) {
      const closing = outline[at + ALONG_X] * headingY - outline[at + ALONG_Y] * headingX;
      const gap = this.#outside(at, x, y) - radius;
      if (closing > 0 && gap >= -HAIR && gap <= most * closing && outline[at + LENGTH] > 0) {
        const distance = Math.max(0, gap / closing);
        const along = this.#along(at, x + headingX * distance, y + headingY * distance);
        if (along >= -HAIR && along <= outline[at + LENGTH] + HAIR) {
          // The outline is convex, so a path enters it only once.
          this.#touchEdge(at, along);
          return distance;
        }
      }
      const aside = (outline[at + Y] - y) * headingX - (outline[at + X] - x) * headingY;
      const ahead = (outline[at + X] - x) * headingX + (outline[at + Y] - y) * headingY;
      if (Math.abs(aside) > round || ahead <= 0) continue;
      const depth = Math.sqrt(round * round - aside * aside);
      if (ahead - depth > most || ahead - depth >= nearest) continue;
      nearest = Math.max(0, ahead - depth);
      const normalX = (aside * headingY - depth * headingX) / round;
      this.#touch(at, 0, normalX, (-aside * headingX - depth * headingY) / round);
    }
    return nearest;
  }

  /** From a position at which the gap is under `margin`: how far along a unit vector it is that wide again. */
  exit(x: number, y: number, headingX: number, headingY: number, margin: number): number {
    const far = this.#right - this.#left + this.#bottom - this.#top + 2 * (this.#radius + margin) + 1;
    const back = this.cast(x + headingX * far, y + headingY * far, -headingX, -headingY, far, margin);
    return Math.max(0, far - back);
  }

  #outside(at: number, x: number, y: number): number {
    const outline = this.#outline;
    return (x - outline[at + X]) * outline[at + ALONG_Y] - (y - outline[at + Y]) * outline[at + ALONG_X];
  }

  #along(at: number, x: number, y: number): number {
    const outline = this.#outline;
    return (x - outline[at + X]) * outline[at + ALONG_X] + (y - outline[at + Y]) * outline[at + ALONG_Y];
  }

  #touchEdge(at: number, along: number): void {
    this.#touch(at, along, this.#outline[at + ALONG_Y], -this.#outline[at + ALONG_X]);
  }

  #touch(at: number, along: number, normalX: number, normalY: number): void {
    const outline = this.#outline;
    const { x, y } = this.corners;
    const from = outline[at + SOURCE];
    const to = outline[(at + STRIDE === this.#end ? 0 : at + STRIDE) + SOURCE];
    const share = along > 0 ? Math.min(1, along / outline[at + LENGTH]) : 0;
    this.normalX = normalX;
    this.normalY = normalY;
    this.pointX = x[from] + (x[to] - x[from]) * share + normalX * this.bodyRadius;
    this.pointY = y[from] + (y[to] - y[from]) * share + normalY * this.bodyRadius;
    if (share === 1) this.corner = to;
    else this.corner = share === 0 || from === to ? from : -1;
  }

  #findBounds(): void {
    const outline = this.#outline;
    this.#left = this.#right = outline[X];
    this.#top = this.#bottom = outline[Y];
    for (let at = STRIDE; at < this.#end; at += STRIDE) {
      this.#left = Math.min(this.#left, outline[at + X]);
      this.#right = Math.max(this.#right, outline[at + X]);
      this.#top = Math.min(this.#top, outline[at + Y]);
      this.#bottom = Math.max(this.#bottom, outline[at + Y]);
    }
  }
}
