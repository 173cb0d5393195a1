import { earcut } from 'pixi.js';
import { GRID, signedArea, splitRings } from '../../../src/geometry/for-plugins.ts';
import type { Vector } from '../../../src/index.ts';

type Ring = readonly Vector[];

/** A slit leaves two points on an edge. They are so close together that a stroke would have a kink there. */
const withoutSlitEnds = (ring: Ring): Ring =>
  ring.filter(({ x }, at) =>
    [1, -1].every((step) => Math.abs(x - ring[(at + step + ring.length) % ring.length].x) !== GRID),
  );

/** A closed line as its outer ring, clockwise on screen, and then any holes that carving has left in it. */
export function ringsOf(points: Ring): Ring[] {
  const rings = splitRings(signedArea(points) < 0 ? points.toReversed() : points);
  return rings.length === 1
    ? rings
    : rings.map(withoutSlitEnds).sort((a, b) => signedArea(b) - signedArea(a));
}

/** Triangles that fill an outer ring except for its holes: three indices each, into the points of all the rings. */
export function triangulate(rings: readonly Ring[]): number[] {
  let count = 0;
  const ends = rings.map((ring) => {
    count += ring.length;
    return count;
  });
  return earcut(
    rings.flatMap((ring) => ring.flatMap(({ x, y }) => [x, y])),
    ends.slice(0, -1),
  );
}
