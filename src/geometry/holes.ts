/**
 * An outline is one line, so it has a hole only by way of a slit: an upright gap, too thin to see, from the hole to
 * the outside or to another hole. These functions convert between that form and separate rings.
 */
import type { Vector } from '../maths/vector.ts';

/** The width of a slit, in pixels. It is a power of two, so sums of it are exact. */
export const GRID = 1 / 1024;

/** The nearest multiple of `GRID`. Adding 0 turns -0 into 0, which the hash tells apart. */
export const snap = (value: number): number => Math.round(value / GRID) * GRID + 0;

type Ring = readonly Vector[];

/** An edge that a slit meets: the one from `ring[index]` to the next point. */
interface Crossing {
  readonly ring: Ring;
  readonly index: number;
  readonly y: number;
}

const after = (ring: Ring, index: number): Vector => ring[(index + 1) % ring.length];

const heightAt = (from: Vector, to: Vector, x: number): number =>
  from.y + ((to.y - from.y) * (x - from.x)) / (to.x - from.x);

/** The middle of the widest column over a hole in which no ring has a corner. */
function freeColumn(hole: Ring, rings: readonly Ring[]): number {
  const own = hole.map(({ x }) => x);
  const [left, right] = [Math.min(...own), Math.max(...own)];
  const xs = rings.flatMap((ring) => ring.map(({ x }) => x).filter((x) => x >= left && x <= right));
  xs.sort((a, b) => a - b);
  let widest = 1;
  for (let at = 2; at < xs.length; at++) if (xs[at] - xs[at - 1] > xs[widest] - xs[widest - 1]) widest = at;
  return snap((xs[widest - 1] + xs[widest] - GRID) / 2);
}

/** The edges that cross a column, from the top down. */
function crossingsAt(rings: readonly Ring[], x: number): Crossing[] {
  const crossings: Crossing[] = [];
  for (const ring of rings) {
    for (const [index, from] of ring.entries()) {
      const to = after(ring, index);
      if (from.x < x !== to.x < x) crossings.push({ ring, index, y: heightAt(from, to, x) });
    }
  }
  return crossings.sort((a, b) => a.y - b.y);
}

/** A ring, opened where the slit at `x` meets it: from one wall of the slit all the way round to the other. */
function opened({ ring, index }: Crossing, x: number): Vector[] {
  const [from, to] = [ring[index], after(ring, index)];
  const [start, end] = (from.x < to.x ? [x + GRID, x] : [x, x + GRID]).map((wall) => ({
    x: wall,
    y: snap(heightAt(from, to, wall)),
  }));
  return [start, ...ring.slice(index + 1), ...ring.slice(0, index + 1), end];
}

/** One outline for an outer ring and its holes, which wind the other way. Each hole adds four points. */
export function joinRings(given: readonly Ring[]): Ring {
  const rings = [...given];
  while (rings.length > 1) {
    const hole = rings[rings.length - 1];
    const x = freeColumn(hole, rings);
    const crossings = crossingsAt(rings, x + GRID / 2);
    const top = crossings.findIndex(({ ring }) => ring === hole);
    rings.pop();
    // Only a hole that lies on the edge of the outer ring can have nothing above it.
    if (top < 1) continue;
    const above = crossings[top - 1];
    rings[rings.indexOf(above.ring)] = [...opened(above, x), ...opened(crossings[top], x)];
  }
  return rings[0];
}

/** The reverse of `joinRings`: the outer ring of a clockwise outline and its holes, in no particular order. */
export function splitRings(points: Ring): Ring[] {
  const count = points.length;
  // The left wall of a slit runs down, and the right wall runs up.
  const leftWalls = new Map<number, number[]>();
  for (const [index, from] of points.entries()) {
    const to = after(points, index);
    if (from.x !== to.x || from.y >= to.y) continue;
    const walls = leftWalls.get(from.x) ?? [];
    walls.push(index);
    leftWalls.set(from.x, walls);
  }
  if (leftWalls.size === 0) return [points];

  const next = points.map((_, index) => (index + 1) % count);
  for (const [right, from] of points.entries()) {
    const to = after(points, right);
    if (from.x !== to.x || from.y <= to.y) continue;
    const left = leftWalls
      .get(from.x - GRID)
      ?.find((index) => points[index].y < from.y && after(points, index).y > to.y);
    if (left !== undefined) [next[left], next[right]] = [next[right], next[left]];
  }

  const rings: Ring[] = [];
  const isVisited = new Uint8Array(count);
  for (let first = 0; first < count; first++) {
    const ring: Vector[] = [];
    for (let at = first; !isVisited[at]; at = next[at]) {
      isVisited[at] = 1;
      ring.push(points[at]);
    }
    if (ring.length > 2) rings.push(ring);
  }
  return rings;
}
