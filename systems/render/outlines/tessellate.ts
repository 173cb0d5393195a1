import { add, type Contour, cross } from '../../../src/geometry/index.ts';
import type { Vector } from '../../../src/index.ts';
import { ringsOf, triangulate } from './triangulate.ts';

/**
 * A piece is one quad in five texels. Four are corners: a point on the contour, and the way that the shader pushes
 * it for each unit of margin. The fifth has each corner's side: 1 outside, 0 on the contour, -1 inside, or `FILL`.
 */
export const PIECE_TEXELS = 5;
/** The side of a corner that belongs to the interior and not to the band along the edge. */
export const FILL = 2;

/** A mitre longer than this many half-widths is cut off, as in Pixi. */
const MITRE_LIMIT = 10;

/** Pieces, back to front, and how far they reach from the origin. */
export interface Tessellation {
  readonly floats: number[];
  radius: number;
}

type Corner = readonly [at: Vector, push: Vector, side: number];

/** Where two edges meet. `before` and `after` are their outward normals. */
interface Join {
  readonly at: Vector;
  readonly before: Vector;
  readonly after: Vector;
  /** The push to the join's tip: the mitre, or the middle of the bevel. */
  readonly tip: Vector;
  /** Whether both edges can end on the mitre. If not, they end square and a wedge fills the gap. */
  readonly isShared: boolean;
}

/** Cuts contours into a band of quads along each edge and, if `isFilled`, triangles inside that band. */
export function tessellate(
  contours: readonly Contour[],
  halfStroke: number,
  isFilled: boolean,
): Tessellation {
  const result: Tessellation = { floats: [], radius: 0 };
  const addPiece = (...corners: Corner[]): void => {
    for (const [at, push] of corners) {
      result.floats.push(at.x, at.y, push.x, push.y);
      const reach = Math.hypot(at.x, at.y) + Math.hypot(push.x, push.y) * (halfStroke + 0.5);
      result.radius = Math.max(result.radius, reach);
    }
    for (const [, , side] of corners) result.floats.push(side);
  };

  for (const { points, isClosed } of contours) {
    const rings = isClosed ? ringsOf(points) : [points];
    const ringJoins = rings.map((ring) => joinsOf(ring, isClosed, halfStroke + 0.5));
    if (isFilled) {
      const inner = ringJoins.map((joins) =>
        joins.map((join): Corner => [join.at, scaled(inward(join), -1), FILL]),
      );
      const inset = Math.max(halfStroke - 0.5, 0);
      // Triangles cut from the contour itself could fold over once pushed in under a wide stroke.
      const indices = triangulate(inner.map((ring) => ring.map(([at, push]) => add(at, push, inset))));
      const corners = inner.flat();
      for (let i = 0; i < indices.length; i += 3) {
        addPiece(
          corners[indices[i]],
          corners[indices[i + 1]],
          corners[indices[i + 2]],
          corners[indices[i + 2]],
        );
      }
    }
    for (const joins of ringJoins) {
      for (const [i, from] of joins.entries()) {
        if (!from.isShared) addPiece(...wedge(from));
        if (i === joins.length - 1 && !isClosed) break;
        const to = joins[(i + 1) % joins.length];
        addPiece(...across(from, from.after), ...across(to, to.before));
      }
    }
  }
  return result;
}

function joinsOf(given: readonly Vector[], isClosed: boolean, margin: number): Join[] {
  const points = given.filter((point, i) => {
    const next = given[isClosed ? (i + 1) % given.length : i + 1];
    return point.x !== next?.x || point.y !== next.y;
  });
  const count = points.length;
  if (count < 2) return [];

  const edges = points.map((from, i) => {
    const to = points[(i + 1) % count];
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    return { length, normal: { x: (to.y - from.y) / length, y: (from.x - to.x) / length } };
  });
  if (!isClosed) edges[count - 1] = edges[count - 2];
  return points.map((at, i) => {
    const previous = edges[i > 0 ? i - 1 : isClosed ? count - 1 : 0];
    const [before, after] = [previous.normal, edges[i].normal];
    const middle = between(before, after);
    const mitreSquared = 1 / (middle.x * middle.x + middle.y * middle.y);
    const isMitred = mitreSquared <= MITRE_LIMIT ** 2;
    // On the inside of the turn, the mitre eats this far into each edge.
    const bite = Math.sqrt(Math.max(mitreSquared - 1, 0)) * margin;
    const isShared = isMitred && bite <= Math.min(previous.length, edges[i].length) / 2;
    return { at, before, after, tip: isMitred ? scaled(middle, mitreSquared) : middle, isShared };
  });
}

const inward = (join: Join): Vector => (join.isShared ? join.tip : between(join.before, join.after));

function across({ at, tip, isShared }: Join, normal: Vector): Corner[] {
  const push = isShared ? tip : normal;
  return [
    [at, push, 1],
    [at, scaled(push, -1), -1],
  ];
}

function wedge({ at, before, after, tip }: Join): Corner[] {
  const side = cross(before, after) < 0 ? -1 : 1;
  const rim = (push: Vector): Corner => [at, scaled(push, side), side];
  return [rim(before), [at, { x: 0, y: 0 }, 0], rim(tip), rim(after)];
}

const scaled = ({ x, y }: Vector, factor: number): Vector => ({ x: x * factor, y: y * factor });
const between = (a: Vector, b: Vector): Vector => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
