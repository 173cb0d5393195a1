import { Position, Rotation, Teleported, Velocity, WrapArea } from '../../../components/index.ts';
import { type Entity, slotOf, type Vector, type World, wrapAngle } from '../../../src/index.ts';
import { wrapPoint, wrappedOffset } from '../../wrap/index.ts';
import type { Replica } from '../replication/replica.ts';
import type { Update } from '../replication/snapshot-reader.ts';
import type { SnapshotBuffer } from './snapshot-buffer.ts';

/** The entities that jump in an update. */
export const teleportedIn = (update: Update | undefined): Set<unknown> =>
  new Set(update?.events.filter(([type]) => type === Teleported).map(([, entity]) => entity));

function between(area: WrapArea, from: Vector, to: Vector, share: number): Vector {
  const way = wrappedOffset(area, from, to);
  const place = { x: from.x + way.x * share, y: from.y + way.y * share };
  const crossesEdge = way.x !== to.x - from.x || way.y !== to.y - from.y;
  return crossesEdge ? wrapPoint(area, place) : place;
}

/**
 * Puts each of the server's entities where it was at the timeline's moment. It writes those at rest too, so that
 * `motion()` can serve the view's own entities without carrying these off.
 */
export function interpolate(world: World, replica: Replica, { next, share, seconds }: SnapshotBuffer): void {
  const area = world.resource(WrapArea);
  const jumping = teleportedIn(next);
  const places = next?.components.get(Position) as ReadonlyMap<Entity, Position | undefined> | undefined;
  const turns = next?.components.get(Rotation) as ReadonlyMap<Entity, Rotation | undefined> | undefined;
  // An entity's last moments have no place to lead to, and a shot must not hang in the air before it hits.
  const coastOf = (entity: Entity): Velocity | undefined =>
    next?.despawned.has(entity) ? replica.valuesOf(Velocity).get(entity) : undefined;

  const { x, y } = world.columns(Position);
  for (const [entity, from] of replica.valuesOf(Position)) {
    if (!world.isAlive(entity)) continue;
    const [to, coast] = [places?.get(entity), coastOf(entity)];
    let place: Vector = from;
    if (coast) place = { x: from.x + coast.x * seconds, y: from.y + coast.y * seconds };
    else if (to && !jumping.has(entity)) place = between(area, from, to, share);
    x[slotOf(entity)] = place.x;
    y[slotOf(entity)] = place.y;
  }

  const { angle } = world.columns(Rotation);
  for (const [entity, from] of replica.valuesOf(Rotation)) {
    if (!world.isAlive(entity)) continue;
    const to = jumping.has(entity) ? undefined : turns?.get(entity);
    angle[slotOf(entity)] = to
      ? wrapAngle(from.angle + wrapAngle(to.angle - from.angle) * share)
      : from.angle;
  }
}
