import type { EventQueue } from '@dimforge/rapier2d-deterministic-compat';
import type { BegunTouch, Touch } from '../adapter/index.ts';
import { ORIGIN, toWorld } from './frames.ts';
import { closingSpeed, contactPoints } from './manifolds.ts';
import { restitutionOf } from './slow-bounces.ts';
import { type ColliderRecord, type Context, keyOf } from './state.ts';

/** The touches that began and ended in a step. */
export interface Touches {
  readonly begun: BegunTouch[];
  readonly ended: Touch[];
}

function describeTouch(context: Context, first: ColliderRecord, second: ColliderRecord): BegunTouch {
  const { state } = context;
  const points = contactPoints(context, first, second);
  const [a, b] = [first.body, second.body];
  if (points.length === 0)
    return { a, b, sensor: false, point: toWorld(state, b, ORIGIN), normal: ORIGIN, speed: 0 };
  const point = { x: 0, y: 0 };
  let speed = 0;
  for (const each of points) {
    speed = Math.max(speed, closingSpeed(state, each));
    point.x += each.point.x / points.length;
    point.y += each.point.y / points.length;
  }
  return { a: points[0].a, b: points[0].b, sensor: false, point, normal: points[0].normal, speed };
}

/** Appends a step's events. Call it while the state still has the motion from before that step. */
export function readTouches(
  context: Context,
  events: EventQueue,
  bounceThreshold: number,
  touches: Touches,
): void {
  const { state } = context;
  events.drainCollisionEvents((firstId, secondId, hasBegun) => {
    const first = state.collider(firstId);
    const second = state.collider(secondId);
    if (!first || !second) return;
    if (hasBegun) {
      const touch = describeTouch(context, first, second);
      touches.begun.push(touch);
      const restitution = restitutionOf(first, second);
      if (restitution > 0 && touch.speed * Math.min(restitution, 1) < bounceThreshold)
        state.slowPairs.set(keyOf(first, second), [first, second]);
    } else {
      touches.ended.push({ a: first.body, b: second.body, sensor: false });
      state.slowPairs.delete(keyOf(first, second));
    }
  });
}
