import { areNear } from './bounds.ts';
import { areWithin, forEachNear, worldBounds } from './broad-phase.ts';
import { canMeet, needsHook } from './filter.ts';
import { TOUCH_DISTANCE } from './parameters.ts';
import { type ColliderRecord, type Context, STRIDE } from './state.ts';

/** Metres round a body within which another may be resting on it. */
const NEAR = 0.05;

/** In seconds. Rapier puts a body to sleep when it has been still for 0.5. */
const WAKING_INTERVAL = 0.4;

/** Wakes a body, unless it is static. */
export function wake({ world, state }: Context, body: number): void {
  const { id, settings } = state.body(body);
  if (settings.type === 'static') return;
  world.bodies.raw.rbWakeUp(id);
  if (state.awake[body]) return;
  state.awake[body] = 1;
  state.awakeList.push(body);
}

/** A body that was just made asleep has no pairs in Rapier yet, so only this tells it that its support has gone. */
export function wakeNewSleepersNear(context: Context, body: number): void {
  const { state } = context;
  const bounds = state.newSleepers.size > 0 && worldBounds(state, body);
  if (!bounds) return;
  for (const sleeper of state.newSleepers) {
    const other = !state.awake[sleeper] && worldBounds(state, sleeper);
    if (other && areNear(bounds, other, NEAR)) wake(context, sleeper);
  }
}

/** Before a step, wakes the bodies that a static shape has appeared in. One that was just made asleep sleeps on. */
export function wakeIntruded(context: Context): void {
  const { world, state } = context;
  for (const body of state.placed) {
    const { settings, colliders } = state.body(body);
    const bounds = settings.type === 'static' && worldBounds(state, body);
    if (!bounds) continue;
    const sleepers: ColliderRecord[] = [];
    forEachNear(context, bounds, (other) => {
      if (
        !state.awake[other.body] &&
        !other.shape.sensor &&
        state.body(other.body).settings.type === 'dynamic'
      )
        sleepers.push(other);
    });
    if (sleepers.length > 0) world.propagateModifiedBodyPositionsToColliders();
    for (const other of sleepers) {
      const touches = (own: ColliderRecord): boolean =>
        !own.shape.sensor &&
        canMeet(own.shape, other.shape) &&
        areWithin(context, own, other, TOUCH_DISTANCE);
      if (colliders.some(touches)) wake(context, other.body);
    }
  }
}

/**
 * Rapier wakes the bodies of every new joint when its next step begins. If some were made asleep and are to sleep on,
 * this gets that over with in `emptyStep`, which takes no time, and then puts them back to sleep.
 */
export function keepJoinedAsleep(context: Context, emptyStep: () => void): void {
  const { world, state } = context;
  if (state.quietlyJoined.length === 0) return;
  const partners = new Map<number, number[]>();
  for (const ends of state.quietlyJoined.splice(0)) {
    if (!ends.every((body) => state.bodies[body])) continue;
    for (const [index, body] of ends.entries()) {
      if (!partners.has(body)) partners.set(body, []);
      partners.get(body)?.push(ends[1 - index]);
    }
  }
  const isMobile = (body: number): boolean => state.body(body).settings.type !== 'static';
  const sleepers = new Set(
    [...partners.keys()].filter((body) => state.newSleepers.has(body) && !state.awake[body]),
  );
  // Rapier wakes all that is joined to a body that is awake.
  const woken = [...partners.keys()].filter((body) => isMobile(body) && !sleepers.has(body));
  for (const body of woken) {
    wake(context, body);
    for (const other of partners.get(body) ?? []) if (sleepers.delete(other)) woken.push(other);
  }
  if (sleepers.size === 0) return;
  emptyStep();
  for (const body of sleepers) world.bodies.raw.rbSleep(state.body(body).id);
  // The solver ran all the same, with limits of speed that make no sense for a step of no length.
  for (const body of state.awakeList) {
    if (!state.awake[body]) continue;
    const [x, y, spin] = state.motion.subarray(body * STRIDE + 3);
    const native = world.getRigidBody(state.body(body).id);
    native.setLinvel({ x, y }, false);
    native.setAngvel(spin, false);
  }
}

/** Before a step, wakes the bodies that may not sleep, in time. Rapier's own setting cannot be changed later. */
export function keepAwake(context: Context, dt: number): void {
  const { state } = context;
  state.sinceWaking += dt;
  if (state.sinceWaking < WAKING_INTERVAL) return;
  state.sinceWaking = dt;
  for (const body of state.sleepless) wake(context, body);
}

/** After a step, the bodies that were made asleep need the hook no longer: Rapier skips pairs that are at rest. */
export function settleNewSleepers({ rapier, world, state }: Context): void {
  for (const body of state.newSleepers) {
    for (const { id, shape } of state.body(body).colliders)
      if (!needsHook(state, body, shape)) world.colliders.raw.coSetActiveHooks(id, rapier.ActiveHooks.NONE);
  }
  if (state.newSleepers.size > 0) state.newSleepers.clear();
}
