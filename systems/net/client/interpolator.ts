import { Origin, Position, Rotation, Teleported, Velocity, WrapArea } from '../../../components/index.ts';
import { type Entity, slotOf, type Vector, type World, wrapAngle } from '../../../src/index.ts';
import {
  type ChangeTracker,
  type ComponentStore,
  storeOf,
  trackChanges,
} from '../../../src/plugin-kit/index.ts';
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

/** Puts the server's entities where they were at the moment that is being shown. */
export class Interpolator {
  readonly #world: World;
  readonly #replica: Replica;
  readonly #position: ComponentStore<typeof Position.fields>;
  readonly #rotation: ComponentStore<typeof Rotation.fields>;
  readonly #changes: ChangeTracker;

  constructor(world: World, replica: Replica) {
    this.#world = world;
    this.#replica = replica;
    this.#position = storeOf(world, Position);
    this.#rotation = storeOf(world, Rotation);
    this.#changes = trackChanges(world, [Position, Rotation]);
  }

  /**
   * Visits the entities that the next update moves, and those that anything has moved since the last call. So
   * `motion()` can serve the view's own entities without carrying the server's off.
   */
  update({ next, share, seconds }: SnapshotBuffer): void {
    const world = this.#world;
    const area = world.resource(WrapArea);
    const jumping = teleportedIn(next);
    // Across a move of the origin, the two updates have different coordinates.
    const origin = world.resource(Origin);
    const nextOrigin = (next?.resources.get(Origin) as Origin | undefined) ?? origin;
    const shift = { x: nextOrigin.x - origin.x, y: nextOrigin.y - origin.y };
    const places = next?.components.get(Position) as ReadonlyMap<Entity, Position | undefined> | undefined;
    const turns = next?.components.get(Rotation) as ReadonlyMap<Entity, Rotation | undefined> | undefined;
    const positions = this.#replica.valuesOf(Position);
    const rotations = this.#replica.valuesOf(Rotation);
    const velocities = this.#replica.valuesOf(Velocity);

    const visit = (entity: Entity): void => {
      const from = positions.get(entity);
      if (from) {
        const to = jumping.has(entity) ? undefined : places?.get(entity);
        // An entity's last moments have no place to lead to, and a shot must not hang in the air before it hits.
        const coast = next?.despawned.has(entity) ? velocities.get(entity) : undefined;
        if (coast) this.#place(entity, { x: from.x + coast.x * seconds, y: from.y + coast.y * seconds });
        else
          this.#place(
            entity,
            to ? between(area, from, { x: to.x + shift.x, y: to.y + shift.y }, share) : from,
          );
      }
      const angle = rotations.get(entity)?.angle;
      if (angle === undefined) return;
      const to = jumping.has(entity) ? undefined : turns?.get(entity);
      this.#turn(entity, to ? wrapAngle(angle + wrapAngle(to.angle - angle) * share) : angle);
    };

    const slots = new Set(this.#changes.take());
    for (const entities of [places?.keys(), turns?.keys(), next?.despawned]) {
      for (const entity of entities ?? []) slots.add(slotOf(entity));
    }
    for (const slot of slots) visit(world.entityAt(slot));
  }

  #place(entity: Entity, place: Vector): void {
    const slot = slotOf(entity);
    const { x, y } = this.#position.columns;
    if (x[slot] === Math.fround(place.x) && y[slot] === Math.fround(place.y)) return;
    x[slot] = place.x;
    y[slot] = place.y;
    this.#position.markChanged(slot);
  }

  #turn(entity: Entity, to: number): void {
    const slot = slotOf(entity);
    const { angle } = this.#rotation.columns;
    if (angle[slot] === Math.fround(to)) return;
    angle[slot] = to;
    this.#rotation.markChanged(slot);
  }
}
