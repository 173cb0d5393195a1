import { add, dot, normalize, subtract } from '../../../src/geometry/index.ts';
import { distance, type Vector } from '../../../src/index.ts';
import { type Ring, ROUNDING } from '../regions/region.ts';

/** A segment whose end falls this many pixels short of an edge still reaches it. Poses are rounded to 1/128 px. */
const SLACK = 0.02;

/** Where a line is inside some rings: pairs of distances from `from`, in order. `direction` has a length of 1. */
export function chordsOf(rings: readonly Ring[], from: Vector, direction: Vector): [number, number][] {
  const sideOf = ({ x, y }: Vector): number => direction.x * (y - from.y) - direction.y * (x - from.x);
  const along = (point: Vector): number => dot(direction, subtract(point, from));
  const crossings: number[] = [];
  for (const ring of rings) {
    let last = ring[ring.length - 1];
    let before = sideOf(last);
    for (const next of ring) {
      const after = sideOf(next);
      if (before > 0 !== after > 0)
        crossings.push((along(last) * after - along(next) * before) / (after - before));
      last = next;
      before = after;
    }
  }
  crossings.sort((a, b) => a - b);
  const chords: [number, number][] = [];
  for (let at = 1; at < crossings.length; at += 2) chords.push([crossings[at - 1], crossings[at]]);
  return chords;
}

/** The hair-thin strips to remove for a slice: one for each stretch of material that the segment crosses wholly. */
export function kerfsOf(rings: readonly Ring[], from: Vector, to: Vector): Ring[] {
  const length = distance(from, to);
  if (length === 0) return [];
  const direction = normalize(subtract(to, from));
  const side = { x: (-direction.y * ROUNDING) / 2, y: (direction.x * ROUNDING) / 2 };
  // A cut along an edge, or through a corner, meets different material on its two sides.
  const chords = [-1, 1].flatMap((sign) => chordsOf(rings, add(from, side, sign), direction));
  return chords
    .filter(([start, end]) => start >= -SLACK && end <= length + SLACK)
    .map(([start, end]) => {
      const [first, last] = [add(from, direction, start - SLACK), add(from, direction, end + SLACK)];
      return [add(first, side, -1), add(last, side, -1), add(last, side), add(first, side)];
    });
}
