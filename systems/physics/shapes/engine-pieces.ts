/** Makes shapes fit for an engine: checked, in metres, and with no detail finer than a solver can tell. */
import { kindOf, mapPiece, shapePieces } from '../../../src/geometry/for-plugins.ts';
import { outlineArea, polygonCorners, type Shape, shapeArea } from '../../../src/geometry/index.ts';
import { distance, type Entity, type Vector, type World } from '../../../src/index.ts';
import { entityLabel } from '../../../src/plugin-kit/index.ts';
import { BodyError, checkField } from '../bodies/body-error.ts';
import { type Geometry, MAX_CORNERS } from '../engine/engine.ts';
import { capsulePieces } from './capsule-pieces.ts';

// In metres. The engines let shapes overlap by 5 mm, and cannot tell corners apart that are closer.
const SHORTEST_EDGE = 0.005;
const SMALLEST = 0.01;
const LARGEST = 100_000;

const MOST_RECENT = 1024;
const recent = new Map<string, readonly Geometry[]>();

/** Whose shape is being made, and the name that errors give it. */
export interface ShapeOwner {
  readonly world: World;
  readonly entity: Entity;
  readonly label: string;
  readonly pixelsPerMeter: number;
}

function inMeters(piece: Geometry, pixelsPerMeter: number): Geometry {
  const scaled = mapPiece(piece, ({ x, y }) => ({ x: x / pixelsPerMeter, y: y / pixelsPerMeter }));
  return scaled.kind === 'circle' ? { ...scaled, radius: scaled.radius / pixelsPerMeter } : scaled;
}

function checkSize(
  { world, entity, label, pixelsPerMeter }: ShapeOwner,
  field: string,
  pixels: number,
): void {
  checkField(world, entity, `${label}.${field}`, pixels, SMALLEST * pixelsPerMeter, LARGEST * pixelsPerMeter);
}

function checkReach({ world, entity, label, pixelsPerMeter }: ShapeOwner, points: readonly Vector[]): void {
  const most = LARGEST * pixelsPerMeter;
  const reach = points.reduce((far, { x, y }) => Math.max(far, Math.abs(x), Math.abs(y)), 0);
  checkField(world, entity, `The reach of ${label}`, reach, 0, most);
}

/** Without the points that lie too near the one before. */
function welded(points: readonly Vector[], isLoop: boolean): Vector[] {
  const kept = [points[0]];
  for (const point of points) if (distance(point, kept[kept.length - 1]) > SHORTEST_EDGE) kept.push(point);
  while (isLoop && kept.length > 1 && distance(kept[0], kept[kept.length - 1]) <= SHORTEST_EDGE) kept.pop();
  return kept;
}

/** Twice the area over the perimeter: the width of a long strip. */
function thickness(points: readonly Vector[]): number {
  const perimeter = points.reduce(
    (sum, point, at) => sum + distance(point, points[(at + 1) % points.length]),
    0,
  );
  return (2 * outlineArea(points)) / perimeter;
}

function outlinePieces(part: Shape & { shape: 'outline' }, owner: ShapeOwner): Geometry[] {
  const { world, entity, label, pixelsPerMeter } = owner;
  checkReach(owner, part.points);
  const pieces = shapePieces(part, MAX_CORNERS).flatMap((piece): Geometry[] => {
    const scaled = inMeters(piece, pixelsPerMeter);
    const corners = scaled.kind === 'polygon' ? welded(scaled.corners, true) : [];
    return corners.length > 2 && thickness(corners) > SHORTEST_EDGE / 50
      ? [{ kind: 'polygon', corners }]
      : [];
  });
  const least = SHORTEST_EDGE * pixelsPerMeter;
  if (pieces.length > 0 && thickness(part.points) >= least) return pieces;
  throw new BodyError(
    entity,
    `${label} is a sliver on entity ${entityLabel(world, entity)}; make it more than ${2 * least} pixels across, or use a Chain.`,
  );
}

function chainPiece({ points, loop }: Shape & { shape: 'chain' }, owner: ShapeOwner): Geometry {
  const { world, entity, pixelsPerMeter } = owner;
  checkReach(owner, points);
  const kept = welded(
    points.map(({ x, y }) => ({ x: x / pixelsPerMeter, y: y / pixelsPerMeter })),
    loop,
  );
  if (kept.length > 1) return { kind: 'chain', points: kept, loop: loop && kept.length > 2 };
  throw new BodyError(
    entity,
    `Chain has no length on entity ${entityLabel(world, entity)}; put its points over ${SHORTEST_EDGE * pixelsPerMeter} pixels apart.`,
  );
}

function checkedPieces(part: Shape, owner: ShapeOwner): Geometry[] {
  checkReach(owner, [{ x: part.x ?? 0, y: part.y ?? 0 }]);
  if (part.shape === 'outline') return outlinePieces(part, owner);
  if (part.shape === 'chain') return [chainPiece(part, owner)];
  for (const [field, pixels] of Object.entries(kindOf(part).sizes(part))) checkSize(owner, field, pixels);
  if (part.shape === 'capsule') {
    const { world, entity, label, pixelsPerMeter } = owner;
    checkField(world, entity, `${label}.length`, part.length, 0, LARGEST * pixelsPerMeter);
    return capsulePieces(part, SHORTEST_EDGE * pixelsPerMeter).map((piece) =>
      inMeters(piece, pixelsPerMeter),
    );
  }
  let solid: Shape = part;
  if (part.shape === 'polygon') {
    checkField(owner.world, owner.entity, `${owner.label}.sides`, part.sides, 3, 255);
    const [first, second] = polygonCorners(part);
    // With edges that short, it differs from the circle of its area by far less than the overlap.
    if (distance(first, second) < SHORTEST_EDGE * owner.pixelsPerMeter) {
      solid = { ...part, shape: 'circle', radius: Math.sqrt(shapeArea(part) / Math.PI) };
    }
  }
  return shapePieces(solid, MAX_CORNERS).map((piece) => inMeters(piece, owner.pixelsPerMeter));
}

/**
 * A part's pieces. Throws a `BodyError` if no engine could take it. Equal parts mostly get the very same objects, so
 * an engine can share what it makes of them.
 */
export function enginePieces(part: Shape, owner: ShapeOwner): readonly Geometry[] {
  // The key of an outline or a chain would be as long as its points.
  if ('points' in part) return checkedPieces(part, owner);
  const key = `${owner.pixelsPerMeter} ${JSON.stringify(part)}`;
  const pieces = recent.get(key) ?? checkedPieces(part, owner);
  if (recent.size === MOST_RECENT) recent.clear();
  recent.set(key, pieces);
  return pieces;
}
