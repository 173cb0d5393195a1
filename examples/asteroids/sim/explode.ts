import { type Entity, magnitude, rotate, type World } from 'bolide';
import { Outline, Polygon, Position, Rotation, Velocity } from 'bolide/components';
import { polygonCorners } from 'bolide/geometry';
import { Exploded, type Explosion } from './events.ts';

/** Despawns a rock, a ship or a saucer, and tells the view what there was to break. */
export function explode(world: World, entity: Entity, what: Pick<Explosion, 'kind' | 'player'>): void {
  const { angle } = world.get(entity, Rotation);
  const { x, y } = world.get(entity, Velocity);
  const corners = world.has(entity, Polygon)
    ? polygonCorners(world.get(entity, Polygon))
    : world.get(entity, Outline).points;
  world.emit(Exploded, {
    ...what,
    at: world.get(entity, Position),
    velocity: { x, y },
    corners: corners.map((corner) => rotate(corner, angle)),
    radius: Math.max(...corners.map(magnitude)),
  });
  world.despawn(entity);
}
