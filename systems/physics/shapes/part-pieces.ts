import type { CompoundPart } from '../../../components/index.ts';
import { convexPieces, polygonCorners } from '../../../src/geometry/index.ts';
import { rotate, type Vector } from '../../../src/index.ts';
import { type Geometry, MAX_CORNERS } from '../engine/engine.ts';
import { regularPieces } from './regular-pieces.ts';

/** A world shares one frozen list among equal outlines, so each is cut up once. */
const outlines = new WeakMap<readonly Vector[], Geometry[]>();

function outlinePieces(points: readonly Vector[]): Geometry[] {
  const pieces =
    outlines.get(points) ??
    convexPieces(points, MAX_CORNERS).map((corners): Geometry => ({ kind: 'polygon', corners }));
  outlines.set(points, pieces);
  return pieces;
}

function centredPieces(part: CompoundPart): Geometry[] {
  if (part.shape === 'circle') return [{ kind: 'circle', center: { x: 0, y: 0 }, radius: part.radius }];
  if (part.shape === 'polygon') return regularPieces(polygonCorners(part));
  if (part.shape === 'outline') return outlinePieces(part.points);
  const [x, y] = [part.width / 2, part.height / 2];
  const corners = [
    { x: -x, y: -y },
    { x, y: -y },
    { x, y },
    { x: -x, y },
  ];
  return [{ kind: 'polygon', corners }];
}

function mapPoints(piece: Geometry, map: (point: Vector) => Vector): Geometry {
  if (piece.kind === 'circle') return { ...piece, center: map(piece.center) };
  if (piece.kind === 'polygon') return { ...piece, corners: piece.corners.map(map) };
  return { ...piece, points: piece.points.map(map) };
}

/** A part's convex pieces, in pixels in its entity's frame. */
export function partPieces(part: CompoundPart): Geometry[] {
  const { x = 0, y = 0, angle = 0 } = part;
  const pieces = centredPieces(part);
  if (x === 0 && y === 0 && angle === 0) return pieces;
  const place = (point: Vector): Vector => {
    const turned = rotate(point, angle);
    return { x: x + turned.x, y: y + turned.y };
  };
  return pieces.map((piece) => mapPoints(piece, place));
}

/** A piece in metres. */
export function inMeters(piece: Geometry, pixelsPerMeter: number): Geometry {
  const scaled = mapPoints(piece, ({ x, y }) => ({ x: x / pixelsPerMeter, y: y / pixelsPerMeter }));
  return scaled.kind === 'circle' ? { ...scaled, radius: scaled.radius / pixelsPerMeter } : scaled;
}
