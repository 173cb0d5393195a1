// Rapier has no speed under which bodies do not bounce, so the adapter takes such a bounce back after the step.
import type { TouchPoint } from '../adapter/index.ts';
import { leverage } from './frames.ts';
import { closingSpeed, contactPoints } from './manifolds.ts';
import type { ColliderRecord, Context } from './state.ts';

/** The restitution of a pair. */
export const restitutionOf = (first: ColliderRecord, second: ColliderRecord): number =>
  Math.max(first.shape.restitution, second.shape.restitution);

/** Slows two bodies that part at a point, by no more than `most`. */
function takeBack({ world, state }: Context, { a, b, point, normal }: TouchPoint, most: number): void {
  const ends = [a, b].map((handle) => {
    const { id, settings } = state.body(handle);
    const body = world.getRigidBody(id);
    const arm = leverage(state, handle, point, normal);
    const { x, y } = body.linvel();
    const speed = x * normal.x + y * normal.y + body.angvel() * arm;
    const mobility =
      settings.type === 'dynamic' ? body.invMass() + body.effectiveWorldInvInertia() * arm * arm : 0;
    return { body, arm, speed, mobility };
  });
  const change = Math.min(ends[1].speed - ends[0].speed, most);
  const mobility = ends[0].mobility + ends[1].mobility;
  if (change <= 0 || mobility === 0) return;
  for (const [index, { body, arm }] of ends.entries()) {
    const impulse = (index === 0 ? change : -change) / mobility;
    body.applyImpulse({ x: normal.x * impulse, y: normal.y * impulse }, false);
    body.applyTorqueImpulse(arm * impulse, false);
  }
}

/** Call it after a step, while the state still has the motion from before that step. */
export function cancelSlowBounces(context: Context, threshold: number): void {
  const { state } = context;
  for (const [key, [first, second]] of state.slowPairs) {
    if (state.collider(first.id) !== first || state.collider(second.id) !== second) {
      state.slowPairs.delete(key);
      continue;
    }
    if (!state.awake[first.body] && !state.awake[second.body]) continue;
    const struck = contactPoints(context, first, second).filter(({ impulse }) => impulse > 0);
    if (struck.length === 0) continue;
    const middle = { x: 0, y: 0 };
    for (const { point } of struck) {
      middle.x += point.x / struck.length;
      middle.y += point.y / struck.length;
    }
    const touch = { ...struck[0], point: middle };
    const speed = closingSpeed(state, touch);
    if (speed >= threshold) continue;
    takeBack(context, touch, speed * restitutionOf(first, second));
    state.slowPairs.delete(key);
  }
}
