import { lerp } from '../../../src/geometry/index.ts';
import type { Vector } from '../../../src/index.ts';
import { intersection } from '../regions/booleans.ts';
import { boundsOf, type Region, type Ring, ringAround, snapPoint } from '../regions/region.ts';

/** The part of a ring that is no farther from `site` than from `other`, or undefined if that is several parts. */
function nearerPart(ring: Ring, site: Vector, other: Vector): Ring | undefined {
  const x = other.x - site.x;
  const y = other.y - site.y;
  const limit = (x * (site.x + other.x) + y * (site.y + other.y)) / 2;
  const part: Vector[] = [];
  /** Where in `part` the ring leaves the near side. It comes back at the next point. */
  const exits: number[] = [];
  for (let at = 0; at < ring.length; at++) {
    const from = ring[(at || ring.length) - 1];
    const to = ring[at];
    const before = from.x * x + from.y * y - limit;
    const after = to.x * x + to.y * y - limit;
    if (before <= 0 && after > 0) exits.push(part.length);
    if (before > 0 !== after > 0) part.push(lerp(from, to, before / (before - after)));
    if (after <= 0) part.push(to);
  }
  // The edges along the cut all run clockwise, unless one of them leads back across a gap between two parts.
  for (const exit of exits) {
    const [from, to] = [part[exit], part[(exit + 1) % part.length]];
    if (x * (to.y - from.y) - y * (to.x - from.x) < 0) return undefined;
  }
  return part;
}

/** The part of a ring that is nearest to one of the sites, or undefined if that may be several parts. */
function cellOf(ring: Ring, site: Vector, others: readonly Vector[]): Ring | undefined {
  let cell = ring;
  const postponed: Vector[] = [];
  for (const other of others) {
    const part = nearerPart(cell, site, other);
    if (part) cell = part;
    else postponed.push(other);
  }
  if (postponed.length === 0) return cell;
  return postponed.length < others.length ? cellOf(cell, site, postponed) : undefined;
}

/** Divides some material among sites: each gets what is nearest to it. Equal sites count as one. */
export function voronoiRegions(rings: readonly Ring[], given: readonly Vector[]): Region[] {
  const sites = given.filter(
    (site, at) => given.findIndex(({ x, y }) => x === site.x && y === site.y) === at,
  );
  return sites.flatMap((site) => {
    const others = sites.filter((other) => other !== site);
    // Most cells of a shape with no holes are one part, and clipping those directly is much faster than a boolean.
    const direct = rings.length === 1 ? cellOf(rings[0], site, others) : undefined;
    if (direct) return [[direct.map(snapPoint)]];
    return intersection(rings, [cellOf(ringAround(boundsOf(rings), 1), site, others) ?? []]);
  });
}
