import type { Bounds } from 'pixi.js';

/** A zone reaches past a view by this share of the view's longer side. */
const SLACK = 1 / 8;

/**
 * Rectangles round the views of a layer, with room to spare. What lies in them is drawn, so a camera can move some
 * way before every entity has to be tested again.
 */
export class CullZone {
  /** Left, top, right and bottom of each rectangle. */
  readonly #edges: number[] = [];

  /** Moves to the first `count` rectangles of `views`, unless it still suits them. Returns whether it moved. */
  follow(views: readonly number[], count: number): boolean {
    const edges = this.#edges;
    let suits = edges.length === count * 4;
    for (let at = 0; suits && at < edges.length; at += 4) {
      const most = 3 * slackOf(views, at);
      for (let side = at; side < at + 4; side++) {
        const spare = side < at + 2 ? views[side] - edges[side] : edges[side] - views[side];
        if (!(spare >= 0 && spare <= most)) suits = false;
      }
    }
    if (suits) return false;
    edges.length = 0;
    for (let at = 0; at < count * 4; at += 4) {
      const slack = slackOf(views, at);
      edges.push(views[at] - slack, views[at + 1] - slack, views[at + 2] + slack, views[at + 3] + slack);
    }
    return true;
  }

  /** Whether it overlaps a rectangle. */
  overlaps({ minX, minY, maxX, maxY }: Bounds): boolean {
    const edges = this.#edges;
    for (let at = 0; at < edges.length; at += 4) {
      if (maxX >= edges[at] && maxY >= edges[at + 1] && minX <= edges[at + 2] && minY <= edges[at + 3])
        return true;
    }
    return false;
  }

  /** Widens `bounds` to hold the zone. */
  addTo(bounds: Bounds): void {
    const edges = this.#edges;
    for (let at = 0; at < edges.length; at += 4)
      bounds.addFrame(edges[at], edges[at + 1], edges[at + 2], edges[at + 3]);
  }
}

const slackOf = (views: readonly number[], at: number): number =>
  SLACK * Math.max(views[at + 2] - views[at], views[at + 3] - views[at + 1]);
