// The geometry of a map's objects and tiles, on its way to becoming the parts of a body.

import type { CompoundPart } from '../../../components/index.ts';
import { outlineArea, outlineFault } from '../../../src/geometry/index.ts';
import { cos, distance, sin, TAU, type Vector } from '../../../src/index.ts';
import type { MapObject, MapRectangle, Tile } from '../model/map.ts';
import type { TileTransform } from '../model/tile-transform.ts';
import { fromPose } from '../world/pose.ts';
import type { Edges } from './merge-rectangles.ts';

export type Figure =
  | { readonly kind: 'polygon' | 'line'; readonly points: readonly Vector[] }
  | { readonly kind: 'circle'; readonly center: Vector; readonly radius: number };

/** The corners of an ellipse, or of the two ends of a capsule together. */
const ROUND_CORNERS = 16;
/** Shapes that were drawn by hand miss the edge of their tile by a little, which would leave a step at each join. */
const SNAP = 0.5;

export const centerOf = ({ x, y, width, height }: MapRectangle): Vector => ({
  x: x + width / 2,
  y: y + height / 2,
});

export const cornersOf = ({ x, y, width, height }: MapRectangle): Vector[] => [
  { x, y },
  { x: x + width, y },
  { x: x + width, y: y + height },
  { x, y: y + height },
];

/** An ellipse, or a capsule if the radii are less than half the box. */
function roundCorners(box: MapRectangle, radiusX: number, radiusY: number): Vector[] {
  const center = centerOf(box);
  return Array.from({ length: ROUND_CORNERS }, (_, index) => {
    const angle = ((index + 0.5) * TAU) / ROUND_CORNERS;
    const [x, y] = [cos(angle), sin(angle)];
    // The sides, and not the corners, touch the box.
    const reach = 1 / cos(TAU / ROUND_CORNERS / 2);
    return {
      x: center.x + Math.sign(x) * (box.width / 2 - radiusX) + x * radiusX * reach,
      y: center.y + Math.sign(y) * (box.height / 2 - radiusY) + y * radiusY * reach,
    };
  });
}

/** An object's shape before it is turned, measured from its `x` and `y`. A point has none. */
export function ownFigure({ shape, box, points }: MapObject): Figure | undefined {
  if (shape === 'polygon' || shape === 'polyline') {
    return points.length > 1 ? { kind: shape === 'polygon' ? 'polygon' : 'line', points } : undefined;
  }
  const { width, height } = box;
  if (shape === 'point' || (width <= 0 && height <= 0)) return undefined;
  if (shape !== 'ellipse' && shape !== 'capsule') return { kind: 'polygon', points: cornersOf(box) };
  if (width === height) return { kind: 'circle', center: centerOf(box), radius: width / 2 };
  const radius = Math.min(width, height) / 2;
  const radii = shape === 'ellipse' ? [width / 2, height / 2] : [radius, radius];
  return { kind: 'polygon', points: roundCorners(box, radii[0], radii[1]) };
}

/** Moves and turns a figure. `move` must keep lengths. */
export const mapFigure = (figure: Figure, move: (point: Vector) => Vector): Figure =>
  figure.kind === 'circle'
    ? { ...figure, center: move(figure.center) }
    : { ...figure, points: figure.points.map(move) };

/** One collision shape of a tile, placed as the tile's picture is. */
export function tileFigure(tile: Tile, shape: MapObject, to: TileTransform): Figure | undefined {
  const own = ownFigure(shape);
  if (!own) return undefined;
  const { a, b, c, d } = to;
  const place = ({ x, y }: Vector): Vector => ({ x: a * x + c * y + to.x, y: b * x + d * y + to.y });
  const figure = mapFigure(own, (point) => fromPose(shape, point));
  if (figure.kind === 'circle') {
    const { center, radius } = figure;
    const [scaleX, scaleY] = [Math.sqrt(a * a + b * b), Math.sqrt(c * c + d * d)];
    if (Math.abs(scaleX - scaleY) < 1e-9)
      return { ...figure, center: place(center), radius: radius * scaleX };
    const box = { x: center.x - radius, y: center.y - radius, width: 2 * radius, height: 2 * radius };
    return { kind: 'polygon', points: roundCorners(box, radius, radius).map(place) };
  }
  const snap = (value: number, size: number): number =>
    [0, size].find((edge) => Math.abs(value - edge) <= SNAP) ?? value;
  const isRound = shape.shape === 'ellipse' || shape.shape === 'capsule';
  return mapFigure(figure, (point) =>
    place(isRound ? point : { x: snap(point.x, tile.width), y: snap(point.y, tile.height) }),
  );
}

/** The edges of a polygon that is an upright rectangle. */
export function edgesOf(points: readonly Vector[]): Edges | undefined {
  if (points.length !== 4) return undefined;
  const isNear = (a: number, b: number): boolean => Math.abs(a - b) < 1e-6;
  const [a, b, c, d] = isNear(points[0].y, points[1].y) ? points : [...points.slice(1), points[0]];
  if (!(isNear(a.y, b.y) && isNear(b.x, c.x) && isNear(c.y, d.y) && isNear(d.x, a.x))) return undefined;
  const [left, right] = [Math.min(a.x, c.x), Math.max(a.x, c.x)];
  return { left, top: Math.min(a.y, c.y), right, bottom: Math.max(a.y, c.y) };
}

/** A box that is at least `least` pixels each way. */
export const boxPart = ({ left, top, right, bottom }: Edges, least: number): CompoundPart => ({
  shape: 'box',
  x: (left + right) / 2,
  y: (top + bottom) / 2,
  width: Math.max(least, right - left),
  height: Math.max(least, bottom - top),
});

/** Whether a polygon can be solid: it does not cross itself, and is thick enough and simple enough for an engine. */
export function canBeSolid(points: readonly Vector[], least: number): boolean {
  if (outlineFault(points)) return false;
  const perimeter = points.reduce((sum, point, at) => sum + distance(point, points.at(at - 1) as Vector), 0);
  return (4 * outlineArea(points)) / perimeter >= least;
}

/** A strip that is `width` wide along each stretch of a line. */
export function stripsAlong(points: readonly Vector[], width: number): Vector[][] {
  return points.slice(1).flatMap((to, index) => {
    const from = points[index];
    const length = distance(from, to);
    if (length < width) return [];
    const [x, y] = [((to.y - from.y) * width) / 2 / length, ((from.x - to.x) * width) / 2 / length];
    const beside = (point: Vector, side: number): Vector => ({
      x: point.x + x * side,
      y: point.y + y * side,
    });
    return [[beside(from, 1), beside(to, 1), beside(to, -1), beside(from, -1)]];
  });
}

/** The points of a line, or those of a polygon with the first repeated. */
export const pathOf = ({ kind, points }: Figure & { kind: 'polygon' | 'line' }): readonly Vector[] =>
  kind === 'polygon' ? [...points, points[0]] : points;

/** A figure as circles and polygons that an engine can take. What cannot be solid becomes strips along its line. */
export function solidFigures(figure: Figure, least: number): Figure[] {
  if (figure.kind === 'circle') return [{ ...figure, radius: Math.max(least, figure.radius) }];
  const { kind, points } = figure;
  if (kind === 'polygon' && (edgesOf(points) || canBeSolid(points, least))) return [figure];
  return stripsAlong(pathOf(figure), 2 * least).map((strip) => ({ kind: 'polygon', points: strip }));
}

/** One of the `solidFigures` as a part of a `Compound`. */
export function partOf(figure: Figure, least: number): CompoundPart {
  if (figure.kind === 'circle') return { shape: 'circle', ...figure.center, radius: figure.radius };
  const edges = edgesOf(figure.points);
  return edges ? boxPart(edges, least) : { shape: 'outline', points: figure.points };
}
