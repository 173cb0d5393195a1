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

  /** Whether it overlaps a rectangle that reaches `across` and `down` from a centre. */
  overlaps(x: number, y: number, across: number, down: number): boolean {
    const edges = this.#edges;
    for (let at = 0; at < edges.length; at += 4) {
      // Far entities lie on any side at random, so one test of the largest gap is quicker than four branches.
      const gapX = Math.abs(2 * x - edges[at] - edges[at + 2]) - (edges[at + 2] - edges[at]) - 2 * across;
      const gapY =
        Math.abs(2 * y - edges[at + 1] - edges[at + 3]) - (edges[at + 3] - edges[at + 1]) - 2 * down;
      if ((+(gapX <= 0) & +(gapY <= 0)) === 1) return true;
    }
    return false;
  }
}

const slackOf = (views: readonly number[], at: number): number =>
  SLACK * Math.max(views[at + 2] - views[at], views[at + 3] - views[at + 1]);
