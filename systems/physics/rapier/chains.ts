import { magnitude, type Vector } from '../../../src/index.ts';
import { toWorld } from './frames.ts';
import { isStraight } from './polygons.ts';
import type { ColliderRecord, Segment, State } from './state.ts';

/** In metres. A corner this near a segment's line, or its end, may touch it. */
const NEAR = 0.03;
/** In metres. A corner that is deeper than this behind a segment's line does not slide along it. */
const DEEP = 0.05;
/** In metres. How much further over a segment a corner must be than behind it, for Rapier to push it out upwards. */
const MARGIN = 0.005;

/** A chain's segments. Those that go straight on are made one. */
export function segmentsOf(points: readonly Vector[], loop: boolean): Segment[] {
  const path = loop ? [...points, points[0]] : points;
  const last = path.length - 1;
  const kept = [path[0]];
  for (let index = 1; index <= last; index++) {
    if (index === last || !isStraight(kept[kept.length - 1], path[index], path[index + 1], 1e-5))
      kept.push(path[index]);
  }
  return kept.slice(1).map((to, index) => ({
    from: kept[index],
    to,
    isJoinedBefore: loop || index > 0,
    isJoinedAfter: loop || index < kept.length - 2,
  }));
}

/**
 * Whether a polygon slides along a chain and has just reached the end of this segment. Rapier knows nothing of a
 * segment's neighbours, and would stop the polygon at that end as at a wall.
 */
export function isAtJoin(state: State, { segment, body }: ColliderRecord, other: ColliderRecord): boolean {
  const { geometry } = other.shape;
  if (!segment || geometry.kind !== 'polygon') return false;
  const from = toWorld(state, body, segment.from);
  const to = toWorld(state, body, segment.to);
  const length = magnitude({ x: to.x - from.x, y: to.y - from.y });
  const [alongX, alongY] = [(to.x - from.x) / length, (to.y - from.y) / length];
  const corners = geometry.corners.map((corner) => {
    const { x, y } = toWorld(state, other.body, corner);
    return {
      along: (x - from.x) * alongX + (y - from.y) * alongY,
      height: (y - from.y) * alongX - (x - from.x) * alongY,
    };
  });
  const side = Math.sign(corners.reduce((sum, { height }) => sum + height, 0));
  const foot = corners.filter(({ height }) => height * side < NEAR);
  if (foot.length === 0) return false;
  /** Whether the corner that leads the way onto the segment is at the end, given how far over the segment it is. */
  const leadsAtEnd = (over: (along: number) => number): boolean => {
    const leader = foot.reduce((best, each) => (over(each.along) > over(best.along) ? each : best));
    const depth = Math.max(0, -leader.height * side);
    return depth < DEEP && over(leader.along) > -NEAR && over(leader.along) < depth + MARGIN;
  };
  return (
    (segment.isJoinedBefore && leadsAtEnd((along) => along)) ||
    (segment.isJoinedAfter && leadsAtEnd((along) => length - along))
  );
}
