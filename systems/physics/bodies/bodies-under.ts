import { Position, Rotation, WrapArea } from '../../../components/index.ts';
import { type Entity, rotate, type Vector, type World } from '../../../src/index.ts';
import { wrapPoint } from '../../wrap/index.ts';
import { piecesOf } from '../colliders.ts';
import type { BodyHandle, EngineBodies, Geometry } from '../engine/engine.ts';

/** In metres: engines find a touch from a little way off. */
const MARGIN = 0.05;

/** Groups of points whose bounds, widened by a circle's radius, cover a piece. A chain has one for each segment. */
function pointGroupsOf(piece: Geometry): readonly (readonly Vector[])[] {
  if (piece.kind !== 'chain') return [piece.kind === 'circle' ? [piece.center] : piece.corners];
  const { points, loop } = piece;
  return points
    .slice(0, loop ? undefined : -1)
    .map((point, index) => [point, points[(index + 1) % points.length]]);
}

/** The engine's bodies whose bounds meet those of an entity's shapes, as its components now place them. */
export function bodiesUnder(
  world: World,
  entity: Entity,
  bodies: EngineBodies,
  pixelsPerMeter: number,
): BodyHandle[] {
  if (!world.has(entity, Position)) return [];
  const origin = wrapPoint(world.resource(WrapArea), world.get(entity, Position));
  const angle = world.has(entity, Rotation) ? world.get(entity, Rotation).angle : 0;
  if (!Number.isFinite(origin.x + origin.y + angle)) return [];
  const found = piecesOf(world, entity).flatMap((piece) => {
    const reach = MARGIN + (piece.kind === 'circle' ? piece.radius / pixelsPerMeter : 0);
    return pointGroupsOf(piece).flatMap((group) => {
      const points = group.map((point) => rotate(point, angle));
      const xs = points.map(({ x }) => (origin.x + x) / pixelsPerMeter);
      const ys = points.map(({ y }) => (origin.y + y) / pixelsPerMeter);
      const [left, top] = [Math.min(...xs) - reach, Math.min(...ys) - reach];
      return bodies.inBox(left, top, Math.max(...xs) + reach, Math.max(...ys) + reach);
    });
  });
  return [...new Set(found)];
}
