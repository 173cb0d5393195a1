import { turn } from '../../../src/geometry/for-plugins.ts';
import { distance, type Vector } from '../../../src/index.ts';
import { areaOf, type Region, type Ring, ROUNDING } from './region.ts';

/** To save points, an edge may move this many pixels, and the area may change by this share in all. */
const TOLERANCE = { pixels: 1, area: 0.001 };

/** Whether the triangle of a corner and its neighbours is no wider than `width`. */
const isFlat = (a: Vector, b: Vector, c: Vector, width: number): boolean =>
  Math.abs(turn(a, b, c)) <= width * Math.max(distance(a, b), distance(b, c), distance(c, a));

/** A ring without the corners that only rounding has made. It may be left with fewer than three. */
export function withoutFlatCorners(ring: Ring): Ring {
  const kept = [...ring];
  for (let at = 0, passed = 0; kept.length > 2 && passed < kept.length; at %= kept.length) {
    if (isFlat(kept[(at || kept.length) - 1], kept[at], kept[(at + 1) % kept.length], ROUNDING / 2)) {
      kept.splice(at, 1);
      passed = 0;
    } else {
      at++;
      passed++;
    }
  }
  return kept;
}

/** Whether another corner lies in a triangle, so that the edge that replaces it would cross or touch. */
function isOccupied(rings: Region, a: Vector, b: Vector, c: Vector): boolean {
  const sign = Math.sign(turn(a, b, c));
  const isInside = (point: Vector): boolean =>
    turn(a, b, point) * sign >= 0 && turn(b, c, point) * sign >= 0 && turn(c, a, point) * sign >= 0;
  return rings.some((ring) =>
    ring.some((point) => point !== a && point !== b && point !== c && isInside(point)),
  );
}

/** Removes up to `excess` corners, those with the smallest triangles first, as far as the tolerance allows. */
export function simplify(region: Region, excess: number): Region {
  const rings = region.map((ring) => [...ring]);
  const needed = new Set<Vector>();
  let budget = areaOf(region) * TOLERANCE.area;
  for (let left = excess; left > 0; ) {
    let least: { ring: Vector[]; at: number; area: number } | undefined;
    for (const ring of rings) {
      for (let at = 0; ring.length > 3 && at < ring.length; at++) {
        const area =
          Math.abs(turn(ring[(at || ring.length) - 1], ring[at], ring[(at + 1) % ring.length])) / 2;
        if (area < (least?.area ?? budget) && !needed.has(ring[at])) least = { ring, at, area };
      }
    }
    if (!least) break;
    const { ring, at, area } = least;
    const [a, b, c] = [ring[(at || ring.length) - 1], ring[at], ring[(at + 1) % ring.length]];
    if (isFlat(a, b, c, TOLERANCE.pixels) && !isOccupied(rings, a, b, c)) {
      ring.splice(at, 1);
      budget -= area;
      left--;
    } else needed.add(b);
  }
  return rings;
}
