import { distance, type Vector } from '../maths/vector.ts';
import { outlineCorners, turn } from './outline.ts';

/** Corners, clockwise on screen. Neighbouring pieces share the very same objects. */
type Piece = Vector[];

function clipEars(corners: readonly Vector[]): Piece[] {
  const ring = [...corners];
  const triangles: Piece[] = [];
  for (let at = 0, misses = 0; ring.length > 2 && misses < ring.length; at++) {
    const [a, b, c] = [0, 1, 2].map((offset) => ring[(at + offset) % ring.length]);
    const blocks = (p: Vector): boolean =>
      p !== a && p !== b && p !== c && turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && !isClear(c, a, p);
    if (turn(a, b, c) > 0 && !ring.some(blocks)) {
      triangles.push([a, b, c]);
      ring.splice(ring.indexOf(b), 1);
      misses = 0;
    } else misses++;
  }
  return triangles;
}

/** Whether a point is outside a cut by more than rounding; a cut through a corner would leave a flat piece. */
const isClear = (from: Vector, to: Vector, point: Vector): boolean =>
  turn(from, to, point) < -1e-12 * distance(from, to) * distance(from, point);

/**
 * Offers `recut` each pair of neighbours as the one ring they make, which starts at an end of their
 * cut. What it returns takes their place, until it has nothing more to change.
 */
function rework(pieces: Piece[], recut: (ring: Piece) => Piece[] | undefined): Piece[] {
  const done = new Set<Piece>();
  const byEdge = new Map<Vector, Map<Vector, Piece>>();
  const keep = (piece: Piece): void => {
    done.add(piece);
    for (const [at, start] of piece.entries()) {
      byEdge.set(start, (byEdge.get(start) ?? new Map()).set(piece[(at + 1) % piece.length], piece));
    }
  };
  const from = (piece: Piece, at: number): Piece => [...piece.slice(at), ...piece.slice(0, at)];
  const improve = (piece: Piece): Piece[] | undefined => {
    for (let at = 0; at < piece.length; at++) {
      const other = byEdge.get(piece[at])?.get(piece[(at || piece.length) - 1]);
      if (!other || !done.has(other)) continue;
      const better = recut([...from(piece, at), ...from(other, other.indexOf(piece[at])).slice(2)]);
      if (better && done.delete(other)) return better;
    }
    return undefined;
  };
  for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
    const better = improve(piece);
    if (better) pieces.push(...better);
    else keep(piece);
  }
  return [...done];
}

/** Area over the square of the perimeter: largest for an equilateral triangle, negative for a reversed one. */
function plumpness([a, b, c]: Piece): number {
  const perimeter = distance(a, b) + distance(b, c) + distance(c, a);
  return turn(a, b, c) / (perimeter * perimeter);
}

/** Cuts a quadrilateral the other way if that makes its thinner triangle plumper. */
function flip([a, b, c, d]: Piece): Piece[] | undefined {
  const flipped = [
    [a, b, d],
    [b, c, d],
  ];
  const thinnest = Math.min(plumpness([a, b, c]), plumpness([a, c, d]));
  return flipped.every((triangle) => plumpness(triangle) > thinnest + 1e-9) ? flipped : undefined;
}

/**
 * Cuts a simple outline into convex pieces of up to `maxCorners` corners, each clockwise on screen; 3 gives
 * triangles. They tile it exactly, and avoid the needles of plain ear clipping, which physics engines refuse.
 */
export function convexPieces(points: readonly Vector[], maxCorners = 8): Vector[][] {
  const isConvex = (ring: Piece): boolean =>
    ring.length <= maxCorners &&
    ring.every((corner, at) => isClear(corner, ring[(at || ring.length) - 1], ring[(at + 1) % ring.length]));
  const corners = outlineCorners(points);
  if (isConvex(corners)) return [corners];
  return rework(rework(clipEars(corners), flip), (ring) => (isConvex(ring) ? [ring] : undefined));
}
