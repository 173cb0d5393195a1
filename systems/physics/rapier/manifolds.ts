import type { Vector } from '../../../src/index.ts';
import type { TouchPoint } from '../adapter/index.ts';
import { speedAlong, toWorld } from './frames.ts';
import { TOUCH_DISTANCE } from './parameters.ts';
import { type ColliderRecord, type Context, indexOf, type State } from './state.ts';

/** A point at which two colliders touch. */
export interface ContactPoint extends TouchPoint {
  /** What the solver applied there in the last step. */
  readonly impulse: number;
}

const pair = new Float32Array(2);

const pointOn = (state: State, { body, offset }: ColliderRecord): Vector =>
  toWorld(state, body, { x: pair[0] + offset.x, y: pair[1] + offset.y });

/** Where two colliders touched in the last step, with their bodies where the state has them. */
export function contactPoints(
  { world, state }: Context,
  one: ColliderRecord,
  other: ColliderRecord,
): ContactPoint[] {
  const points: ContactPoint[] = [];
  const contact = world.narrowPhase.raw.contact_pair(one.id, other.id);
  if (!contact) return points;
  const [first, second] = contact.collider1() === one.id ? [one, other] : [other, one];
  for (let part = 0, parts = contact.numContactManifolds(); part < parts; part++) {
    const manifold = contact.contactManifold(part);
    if (!manifold) continue;
    const solved = manifold.num_solver_contacts();
    const count = solved > 0 ? manifold.num_contacts() : 0;
    manifold.normal(pair);
    const normal = { x: pair[0], y: pair[1] };
    // A manifold also has points that are still apart, and the solver takes those that are closing fast.
    const reach =
      count > 1 ? Math.max(TOUCH_DISTANCE, Math.min(manifold.contact_dist(0), manifold.contact_dist(1))) : 0;
    for (let index = 0; index < count; index++) {
      if (count > 1 && manifold.contact_dist(index) > reach) continue;
      manifold.contact_local_p1(index, pair);
      const onFirst = pointOn(state, first);
      manifold.contact_local_p2(index, pair);
      const onSecond = pointOn(state, second);
      const point = { x: (onFirst.x + onSecond.x) / 2, y: (onFirst.y + onSecond.y) / 2 };
      points.push({ a: first.body, b: second.body, point, normal, impulse: manifold.contact_impulse(index) });
    }
    manifold.free();
  }
  contact.free();
  return points;
}

/** How fast two bodies close at a point, at the velocities in the state. Negative if they part. */
export function closingSpeed(state: State, { a, b, point, normal }: TouchPoint): number {
  return speedAlong(state, a, point, normal) - speedAlong(state, b, point, normal);
}

/** Every point at which solid shapes touch. */
export function touchPoints(context: Context): TouchPoint[] {
  const { world, state } = context;
  const points: TouchPoint[] = [];
  for (const collider of state.colliders) {
    if (!collider) continue;
    const others: ColliderRecord[] = [];
    world.narrowPhase.contactPairsWith(collider.id, (id) => {
      const other = state.collider(id);
      if (other && indexOf(id) > indexOf(collider.id)) others.push(other);
    });
    for (const other of others) {
      for (const { a, b, point, normal } of contactPoints(context, collider, other))
        points.push({ a, b, point, normal });
    }
  }
  return points;
}
