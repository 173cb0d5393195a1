import { add, angleOf, scale, subtract } from '../../../src/geometry/index.ts';
import { distance, polar, type Random, type Vector, wrapAngle } from '../../../src/index.ts';
import { boundsOf, type Ring } from '../regions/region.ts';
import { chordsOf } from './chords.ts';

const ACROSS = { x: 1, y: 0 };

/** About `count` points that are spread evenly over the material, along rows. */
function scatter(rings: readonly Ring[], count: number, random: Random): Vector[] {
  const { top, bottom } = boundsOf(rings);
  const rows = Math.ceil(Math.sqrt(count) * 1.5);
  const chords: { y: number; start: number; end: number }[] = [];
  for (let row = 0; row < rows; row++) {
    const y = top + ((bottom - top) * (row + random.between(0.1, 0.9))) / rows;
    for (const [start, end] of chordsOf(rings, { x: 0, y }, ACROSS)) chords.push({ y, start, end });
  }
  const spacing = chords.reduce((sum, { start, end }) => sum + end - start, 0) / count;
  const points: Vector[] = [];
  let ahead = spacing * random.next();
  for (const { y, start, end } of chords) {
    let x = start + ahead;
    for (; x < end; x += spacing * random.between(0.6, 1.4)) points.push({ x, y });
    ahead = x - end;
  }
  return points;
}

/** Sites on a circle round the impact, so that the cracks between them meet there. Each faces a like share of the material. */
function innerSites(
  at: Vector,
  points: readonly Vector[],
  count: number,
  radius: number,
  random: Random,
): Vector[] {
  const mean = scale(
    points.reduce((sum, point) => add(sum, point)),
    1 / points.length,
  );
  const heading = angleOf(subtract(mean, at));
  const bearings = points
    .map((point) => wrapAngle(angleOf(subtract(point, at)) - heading))
    .sort((a, b) => a - b);
  return Array.from({ length: count }, (_, index) => {
    const share = (index + random.between(0.3, 0.7)) / count;
    return add(at, polar(heading + bearings[Math.floor(share * bearings.length)], radius));
  });
}

/** Up to `count` sites for Voronoi cells. They lie closer together near `at`, so the pieces there are smaller. */
export function sitesOf(rings: readonly Ring[], at: Vector, count: number, random: Random): Vector[] {
  const spots = scatter(rings, 16 + 3 * count, random)
    .map((point) => ({ point, range: distance(point, at), room: Infinity }))
    .sort((a, b) => a.range - b.range);
  if (spots.length < 2) return [];
  const inner = Math.min(count, Math.max(3, Math.round(Math.sqrt(count) * 1.2)));
  const share = (inner / count) * spots.length;
  const { range: radius } = spots[Math.floor(share * 0.2)];
  const near = spots.slice(0, Math.max(Math.ceil(share), spots.length >> 1)).map(({ point }) => point);
  const sites = innerSites(at, near, inner, radius, random);

  // Each further site goes to the spot that has the most room, counted against its range from the impact.
  const outer = spots.slice(Math.ceil(share * 0.35));
  for (let seen = 0; sites.length < count; seen = sites.length - 1) {
    let best = outer[0];
    for (const spot of outer) {
      for (let index = seen; index < sites.length; index++) {
        spot.room = Math.min(spot.room, distance(spot.point, sites[index]) / (spot.range + radius));
      }
      if (spot.room > best.room) best = spot;
    }
    if (!(best?.room > 0)) break;
    sites.push(best.point);
  }
  return sites;
}
