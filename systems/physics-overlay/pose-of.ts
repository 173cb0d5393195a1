import { Position, Rotation } from '../../components/index.ts';
import type { Entity, World } from '../../src/index.ts';

/** An entity's position and angle, unless it has no position, or NaN has been written into its pose. */
export function poseOf(world: World, entity: Entity): (Position & Rotation) | undefined {
  if (!world.has(entity, Position)) return undefined;
  const { x, y } = world.get(entity, Position);
  const angle = world.has(entity, Rotation) ? world.get(entity, Rotation).angle : 0;
  return Number.isFinite(x + y + angle) ? { x, y, angle } : undefined;
}
