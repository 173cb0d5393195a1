/** Turns the raw result of a boolean into regions that an `Outline` can hold. */
import { isNearEdge, joinRings, MAX_OUTLINE_POINTS } from '../../../src/geometry/for-plugins.ts';
import { outlineFault } from '../../../src/geometry/index.ts';
import type { Vector } from '../../../src/index.ts';
import { difference, intersection, refuseCut } from './booleans.ts';
import { boundsOf, type Region, type Ring, ROUNDING, ringAround, thicknessOf } from './region.ts';
import { simplify, withoutFlatCorners } from './simplify.ts';

/** A region, with the valid outline that stands for it. */
export interface Fragment {
  readonly region: Region;
  readonly points: Ring;
}

const MOST_REPAIRS = 6;

/** The points of a region's outline: each hole needs four more for its slit. */
const pointCount = (region: Region): number => region.reduce((sum, ring) => sum + ring.length + 4, -4);

/** Drops the regions that are slivers, and fills the holes that are. */
export function withoutSlivers(regions: readonly Region[], minThickness: number): Region[] {
  const kept: Region[] = [];
  for (const region of regions) {
    const [outer, ...holes] = region.map(withoutFlatCorners);
    const rings = [outer, ...holes.filter((hole) => thicknessOf([hole]) >= minThickness)];
    if (thicknessOf(rings) >= minThickness) kept.push(rings);
  }
  return kept;
}

/** Cuts a region across its longer side, so that each half gets half of the corners. */
function halve(region: Region): Region[] {
  const bounds = boundsOf(region);
  const isWide = bounds.right - bounds.left >= bounds.bottom - bounds.top;
  const places = [...new Set(region.flat().map(({ x, y }) => (isWide ? x : y)))].sort((a, b) => a - b);
  const middle = (places[(places.length >> 1) - 1] + places[places.length >> 1]) / 2;
  const halves = isWide ? [{ right: middle }, { left: middle }] : [{ bottom: middle }, { top: middle }];
  return halves.flatMap((half) => intersection(region, [ringAround({ ...bounds, ...half })]));
}

/** The corners that touch an edge other than their own two. */
function pinchesOf(region: Region): Vector[] {
  const touches = (point: Vector, ring: Ring): boolean =>
    ring.some((from, at) => {
      const to = ring[(at + 1) % ring.length];
      return from !== point && to !== point && isNearEdge(from, to, point, ROUNDING);
    });
  return region.flat().filter((point) => region.some((ring) => touches(point, ring)));
}

/** Valid outlines for regions with no slivers. A region with too many points is simplified, or else cut in two. */
export function fragmentsOf(regions: readonly Region[], minThickness: number, repairs = 0): Fragment[] {
  return regions.flatMap((given): Fragment[] => {
    const excess = pointCount(given) - MAX_OUTLINE_POINTS;
    const region = excess > 0 ? simplify(given, excess) : given;
    if (pointCount(region) > MAX_OUTLINE_POINTS) {
      return fragmentsOf(withoutSlivers(halve(region), minThickness), minThickness, repairs);
    }
    const points = joinRings(region);
    // A hole that lies along the outer ring may have no room for a slit, and is then missing from the points.
    if (points.length === pointCount(region) && !outlineFault(points)) return [{ region, points }];
    if (repairs === MOST_REPAIRS) refuseCut();
    // An outline may not touch itself, so a speck is taken out wherever it does.
    const size = 2 * ROUNDING * (1 << repairs);
    const specks = pinchesOf(region).map((point) => ringAround(boundsOf([[point]]), size));
    return fragmentsOf(withoutSlivers(difference(region, specks), minThickness), minThickness, repairs + 1);
  });
}
