import { Position, Rotation } from '../../components/index.ts';
import { type Entity, polar, type Vector, type World } from '../../src/index.ts';

/** Takes a point from an entity's frame into the world. */
export type Placement = (point: Vector) => Vector;

/** An entity's placement as it stands, unless it has no position, or NaN has been written into its pose. */
export function placementOf(world: World, entity: Entity): Placement | undefined {
  if (!world.has(entity, Position)) return undefined;
  const origin = world.get(entity, Position);
  const angle = world.has(entity, Rotation) ? world.get(entity, Rotation).angle : 0;
  if (!Number.isFinite(origin.x + origin.y + angle)) return undefined;
  const turn = polar(angle);
  return ({ x, y }) => ({ x: origin.x + x * turn.x - y * turn.y, y: origin.y + x * turn.y + y * turn.x });
}
