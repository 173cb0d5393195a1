/** All that differs between the kinds of shape. Each entry describes its shape around the origin, unturned. */
import { magnitude, polar, type Vector } from '../maths/vector.ts';
import { convexPieces } from './convex-pieces.ts';
import { chainFault, isNearLine } from './line.ts';
import { outlineArea, outlineContains, outlineFault } from './outline.ts';
import { polygonArea, polygonCorners, polygonSlices } from './polygon.ts';
import type { Contour, Piece, Shape } from './shape.ts';

/** One row of the table. */
export interface ShapeKind<S> {
  /** Its lengths, by the name of their field. */
  sizes(shape: S): Readonly<Record<string, number>>;
  /** Why the values make no shape, or undefined if they do. */
  fault(shape: S): string | undefined;
  /** `sidesFor` gives the number of sides that stand for a whole circle. */
  outline(shape: S, sidesFor: (radius: number) => number): Contour;
  /** Whether the point is inside, or within `margin` of the outline. */
  contains(shape: S, point: Vector, margin: number): boolean;
  /** The distance to its farthest point. */
  reach(shape: S): number;
  area(shape: S): number;
  pieces(shape: S, maxCorners: number): Piece[];
}

const isSize = (value: number): boolean => Number.isFinite(value) && value > 0;

const closed = (points: readonly Vector[]): Contour => ({ points, isClosed: true });

const polygons = (pieces: readonly (readonly Vector[])[]): Piece[] =>
  pieces.map((corners) => ({ kind: 'polygon', corners }));

const isInCircle = ({ x, y }: Vector, radius: number): boolean => x * x + y * y <= radius * radius;

const isInOutline = (points: readonly Vector[], point: Vector, margin: number): boolean =>
  outlineContains(points, point) || isNearLine(points, true, point, margin);

const farthest = ({ points }: { readonly points: readonly Vector[] }): number =>
  points.reduce((far, point) => Math.max(far, magnitude(point)), 0);

function boxCorners({ width, height }: { readonly width: number; readonly height: number }): Vector[] {
  const [x, y] = [width / 2, height / 2];
  return [
    { x: -x, y: -y },
    { x, y: -y },
    { x, y },
    { x: -x, y },
  ];
}

/** Half of a circle's sides go round each cap. */
function capsuleCorners(radius: number, length: number, sides: number): Vector[] {
  if (length === 0) return polygonCorners({ sides, radius });
  // An even number, so that a corner lies on the tip.
  const steps = 2 * Math.ceil(sides / 4);
  const lower = Array.from({ length: steps + 1 }, (_, step) => {
    const { x, y } = polar((step * Math.PI) / steps, radius);
    return { x, y: y + length / 2 };
  });
  return [...lower, ...lower.map(({ x, y }) => ({ x: -x, y: -y }))];
}

/** A world shares one frozen list among equal outlines, so each is cut up once. */
const cutOutlines = new WeakMap<readonly Vector[], { maxCorners: number; pieces: Piece[] }>();

const TABLE: { readonly [Name in Shape['shape']]: ShapeKind<Shape & { shape: Name }> } = {
  circle: {
    sizes: ({ radius }) => ({ radius }),
    fault: ({ radius }) => (isSize(radius) ? undefined : 'a circle needs a radius above 0'),
    outline: ({ radius }, sidesFor) => closed(polygonCorners({ sides: sidesFor(radius), radius })),
    contains: ({ radius }, point, margin) => isInCircle(point, radius + margin),
    reach: ({ radius }) => radius,
    area: ({ radius }) => Math.PI * radius * radius,
    pieces: ({ radius }) => [{ kind: 'circle', center: { x: 0, y: 0 }, radius }],
  },
  box: {
    sizes: ({ width, height }) => ({ width, height }),
    fault: ({ width, height }) =>
      isSize(width) && isSize(height) ? undefined : 'a box needs a width and a height above 0',
    outline: (box) => closed(boxCorners(box)),
    contains: ({ width, height }, { x, y }, margin) =>
      Math.abs(x) <= width / 2 + margin && Math.abs(y) <= height / 2 + margin,
    reach: ({ width, height }) => magnitude({ x: width / 2, y: height / 2 }),
    area: ({ width, height }) => width * height,
    pieces: (box) => polygons([boxCorners(box)]),
  },
  polygon: {
    sizes: ({ radius }) => ({ radius }),
    fault: ({ sides, radius }) =>
      isSize(radius) && Number.isInteger(sides) && sides >= 3 && sides <= 255
        ? undefined
        : 'a polygon needs 3 to 255 sides and a radius above 0',
    outline: (polygon) => closed(polygonCorners(polygon)),
    contains: (polygon, point, margin) =>
      isInCircle(point, polygon.radius + margin) && isInOutline(polygonCorners(polygon), point, margin),
    reach: ({ radius }) => radius,
    area: polygonArea,
    pieces: (polygon, maxCorners) => polygons(polygonSlices(polygon, maxCorners)),
  },
  outline: {
    sizes: () => ({}),
    fault: ({ points }) => outlineFault(points),
    outline: ({ points }) => closed(points),
    contains: ({ points }, point, margin) => isInOutline(points, point, margin),
    reach: farthest,
    area: ({ points }) => outlineArea(points),
    pieces({ points }, maxCorners) {
      const known = cutOutlines.get(points);
      if (known?.maxCorners === maxCorners) return known.pieces;
      const pieces = polygons(convexPieces(points, maxCorners));
      cutOutlines.set(points, { maxCorners, pieces });
      return pieces;
    },
  },
  chain: {
    sizes: () => ({}),
    fault: ({ points }) => chainFault(points),
    outline: ({ points, loop }) => ({ points, isClosed: loop }),
    contains: ({ points, loop }, point, margin) => isNearLine(points, loop, point, margin),
    reach: farthest,
    area: () => 0,
    pieces: ({ points, loop }) => [{ kind: 'chain', points, loop }],
  },
  capsule: {
    sizes: ({ radius }) => ({ radius }),
    fault: ({ radius, length }) =>
      isSize(radius) && (length === 0 || isSize(length))
        ? undefined
        : 'a capsule needs a radius above 0 and a length of 0 or more',
    outline: ({ radius, length }, sidesFor) => closed(capsuleCorners(radius, length, sidesFor(radius))),
    contains: ({ radius, length }, { x, y }, margin) =>
      isInCircle({ x, y: Math.max(0, Math.abs(y) - length / 2) }, radius + margin),
    reach: ({ radius, length }) => radius + length / 2,
    area: ({ radius, length }) => radius * (Math.PI * radius + 2 * length),
    // These overlap: each circle lies half inside the box.
    pieces({ radius, length }) {
      const cap = (y: number): Piece => ({ kind: 'circle', center: { x: 0, y }, radius });
      if (length === 0) return [cap(0)];
      return [
        cap(-length / 2),
        cap(length / 2),
        ...polygons([boxCorners({ width: 2 * radius, height: length })]),
      ];
    },
  },
};

/** The value of `shape` for each kind. */
export const SHAPE_NAMES: readonly string[] = Object.keys(TABLE);

/** A shape's row of the table. */
export const kindOf = (shape: Shape): ShapeKind<Shape> => TABLE[shape.shape];
