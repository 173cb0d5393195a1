import { type Bounds, placeBounds } from './bounds.ts';
import { type ColliderRecord, type Context, STRIDE, type State } from './state.ts';

/** The box round a body in the world; undefined if it has no shape. */
export function worldBounds(state: State, body: number): Bounds | undefined {
  const bounds = state.bodies[body]?.bounds;
  const at = body * STRIDE;
  return bounds && placeBounds(bounds, state.motion[at], state.motion[at + 1], state.motion[at + 2]);
}

/** Visits the colliders that were near a box when the last step ended. */
export function forEachNear(
  { world, state }: Context,
  bounds: Bounds,
  visit: (collider: ColliderRecord) => void,
): void {
  const { broadPhase, narrowPhase, bodies, colliders } = world;
  const half = { x: bounds.halfWidth, y: bounds.halfHeight };
  broadPhase.collidersWithAabbIntersectingAabb(narrowPhase, bodies, colliders, bounds, half, (id) => {
    const collider = state.collider(id);
    if (collider) visit(collider);
    return true;
  });
}

/** Whether two colliders are no further apart than `distance`. */
export function areWithin(
  { world }: Context,
  first: ColliderRecord,
  second: ColliderRecord,
  distance: number,
): boolean {
  const contact = world.colliders.raw.coContactCollider(first.id, second.id, distance);
  contact?.free();
  return contact !== undefined;
}
