import { lerp } from '../../../src/geometry/index.ts';
import type { Vector } from '../../../src/index.ts';
import type { Ring } from '../regions/region.ts';

/** The part of a convex ring that is no farther from `site` than from `other`. */
function nearerPart(ring: Ring, site: Vector, other: Vector): Ring {
  const x = other.x - site.x;
  const y = other.y - site.y;
  const limit = (x * (site.x + other.x) + y * (site.y + other.y)) / 2;
  const part: Vector[] = [];
  for (let at = 0; at < ring.length; at++) {
    const from = ring[(at || ring.length) - 1];
    const to = ring[at];
    const before = from.x * x + from.y * y - limit;
    const after = to.x * x + to.y * y - limit;
    if (before > 0 !== after > 0) part.push(lerp(from, to, before / (before - after)));
    if (after <= 0) part.push(to);
  }
  return part;
}

/** Divides a convex ring among some sites: each gets the part that is nearest to it. Equal sites count as one. */
export function voronoiCells(frame: Ring, given: readonly Vector[]): Ring[] {
  const sites = given.filter(
    (site, at) => given.findIndex(({ x, y }) => x === site.x && y === site.y) === at,
  );
  return sites.map((site) =>
    sites.reduce((cell, other) => (other === site ? cell : nearerPart(cell, site, other)), frame),
  );
}
