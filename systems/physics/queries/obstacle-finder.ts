import { cos, NO_ENTITY, sin, slotOf } from '../../../src/index.ts';
import type { BodyFinder, BodyVisitor, Candidate } from './body-finder.ts';
import { Sweep } from './bounds-tree.ts';
import { MARGIN } from './collider.ts';
import type { Hull } from './hull.ts';
import { Corners, type Obstacle } from './obstacle.ts';

/** Which bodies are obstacles. */
export interface ObstacleFilter extends Pick<BodyVisitor, 'mask' | 'ignore'> {
  accepts?(slot: number): boolean;
}

/** Lists the obstacles near the path of a hull. It reuses them, so they are valid until it is next cleared. */
export class ObstacleFinder<Item extends Obstacle = Obstacle> {
  /** The first `count` are in use. Those of one `add` are in order of slot, whatever the history of the game. */
  readonly items: Item[] = [];
  count = 0;
  readonly #bodies: BodyFinder;
  readonly #create: () => Item;
  readonly #mirrored = new Corners();
  /** The bounds of the hull along its path: in the world, and in the frame of one body. */
  readonly #sweep = new Sweep();
  readonly #local = new Sweep();
  readonly #visitor: { -readonly [Key in keyof BodyVisitor]: BodyVisitor[Key] };
  #hull: Hull = { corners: [], radius: 0 };
  #filter: ObstacleFilter | undefined;
  #firstAdded = 0;

  constructor(bodies: BodyFinder, create: () => Item) {
    this.#bodies = bodies;
    this.#create = create;
    this.#visitor = { mask: 0, ignore: NO_ENTITY, visit: (body) => this.#visit(body) };
  }

  clear(): void {
    this.count = 0;
  }

  /** Adds what a hull may touch while its position is within the sweep. The body finder must be refreshed. */
  add(hull: Hull, path: Sweep, filter: ObstacleFilter): void {
    const { corners, radius } = hull;
    let left = Infinity;
    let top = Infinity;
    let right = -Infinity;
    let bottom = -Infinity;
    this.#mirrored.clear(corners.length);
    for (let at = 0; at < corners.length; at++) {
      const { x, y } = corners[at];
      this.#mirrored.add(-x, -y);
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = Math.max(bottom, y);
    }
    const sweep = this.#sweep;
    sweep.x = path.x + (left + right) / 2;
    sweep.y = path.y + (top + bottom) / 2;
    sweep.dx = path.dx;
    sweep.dy = path.dy;
    sweep.reachX = path.reachX + (right - left) / 2 + radius + MARGIN;
    sweep.reachY = path.reachY + (bottom - top) / 2 + radius + MARGIN;
    this.#hull = hull;
    this.#filter = filter;
    this.#firstAdded = this.count;
    this.#visitor.mask = filter.mask;
    this.#visitor.ignore = filter.ignore;
    this.#bodies.search(sweep, this.#visitor);
    if (this.count - this.#firstAdded > 1) this.#sort();
  }

  #visit(body: Candidate): void {
    if (this.#filter?.accepts?.(slotOf(body.entity)) === false) return;
    const along = body.angle === 0 ? 1 : cos(body.angle);
    const across = body.angle === 0 ? 0 : sin(body.angle);
    const sweep = this.#sweep;
    const local = this.#local;
    local.x = (sweep.x - body.x) * along + (sweep.y - body.y) * across;
    local.y = (sweep.y - body.y) * along - (sweep.x - body.x) * across;
    local.dx = sweep.dx * along + sweep.dy * across;
    local.dy = sweep.dy * along - sweep.dx * across;
    local.reachX = sweep.reachX * Math.abs(along) + sweep.reachY * Math.abs(across);
    local.reachY = sweep.reachX * Math.abs(across) + sweep.reachY * Math.abs(along);
    const { collider } = body;
    const count = collider.search(local);
    let last: Hull | undefined;
    for (let index = 0; index < count; index++) {
      const hull = collider.hullOf(collider.found[index]);
      if (hull === last) continue;
      last = hull;
      if (this.count === this.items.length) this.items.push(this.#create());
      const obstacle = this.items[this.count++];
      obstacle.entity = body.entity;
      obstacle.bodyRadius = hull.radius;
      obstacle.corners.clear(hull.corners.length);
      for (let at = 0; at < hull.corners.length; at++) {
        const { x, y } = hull.corners[at];
        obstacle.corners.add(body.x + x * along - y * across, body.y + x * across + y * along);
      }
      obstacle.build(this.#mirrored, this.#hull);
    }
  }

  /** Stable, so the hulls of one body stay in the order of their laps and elements. */
  #sort(): void {
    const { items, count } = this;
    const first = this.#firstAdded;
    if (count - first > 32) {
      const sorted = items.slice(first, count).sort((a, b) => slotOf(a.entity) - slotOf(b.entity));
      for (const [index, item] of sorted.entries()) items[first + index] = item;
      return;
    }
    for (let next = first + 1; next < count; next++) {
      const item = items[next];
      let at = next;
      for (; at > first && slotOf(items[at - 1].entity) > slotOf(item.entity); at--)
        items[at] = items[at - 1];
      items[at] = item;
    }
  }
}
