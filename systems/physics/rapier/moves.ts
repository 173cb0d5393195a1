import { addMove, type Moves, markAsleep, resetMoves } from '../adapter/index.ts';
import { type Context, type Id, indexOf, STRIDE } from './state.ts';

/** Rapier lists an awake body, by a callback, in about the time that it takes to ask this many whether they sleep. */
const LISTING_COST = 8;

const pair = new Float32Array(2);

/** The bodies that were not awake before the step and are now. */
function findWoken({ world, state }: Context): number[] {
  const { bodies, awake, awakeList } = state;
  const woken: number[] = [];
  if (bodies.length > awakeList.length * LISTING_COST) {
    world.islands.forEachActiveRigidBodyHandle((id) => {
      const body = indexOf(id);
      if (!awake[body] && bodies[body]?.id === id && bodies[body].settings.type !== 'static')
        woken.push(body);
    });
    return woken;
  }
  for (let body = 0; body < bodies.length; body++) {
    const record = awake[body] ? undefined : bodies[body];
    if (record && record.settings.type !== 'static' && !world.bodies.raw.rbIsSleeping(record.id))
      woken.push(body);
  }
  return woken;
}

/** Copies a body's pose and velocity into the state. */
function note({ world, state }: Context, body: number, id: Id): void {
  const { raw } = world.bodies;
  const { motion } = state;
  const at = body * STRIDE;
  raw.rbTranslation(id, pair);
  motion[at] = pair[0];
  motion[at + 1] = pair[1];
  motion[at + 2] = raw.rbRotation(id);
  raw.rbLinvel(id, pair);
  motion[at + 3] = pair[0];
  motion[at + 4] = pair[1];
  motion[at + 5] = raw.rbAngvel(id);
}

/** Between two parts of a step, brings the motion in the state up to date. */
export function noteMotion(context: Context): void {
  const { awakeList, awake, bodies } = context.state;
  for (const body of awakeList) if (awake[body] && bodies[body]) note(context, body, bodies[body].id);
}

/** Lists a body's move and notes it in the state. Returns whether it is still awake. */
function report(context: Context, moves: Moves, body: number, id: Id): boolean {
  note(context, body, id);
  const { raw } = context.world.bodies;
  const { motion } = context.state;
  const at = body * STRIDE;
  const spin = motion[at + 5];
  addMove(moves, body, motion[at], motion[at + 1], motion[at + 2], motion[at + 3], motion[at + 4], spin);
  if (motion[at + 3] !== 0 || motion[at + 4] !== 0 || spin !== 0) return true;
  // Rapier stops and disables a body whose pose is no longer finite. It goes on from its last good pose.
  if (!raw.rbIsEnabled(id)) raw.rbSetEnabled(id, true);
  if (!raw.rbIsSleeping(id)) return true;
  markAsleep(moves);
  return false;
}

/** After a step, lists the bodies that are awake or have just fallen asleep, and notes their motion in the state. */
export function readMoves(context: Context, moves: Moves): void {
  const { bodies, awake, awakeList } = context.state;
  for (const body of findWoken(context)) {
    awake[body] = 1;
    awakeList.push(body);
  }
  resetMoves(moves, awakeList.length);
  let count = 0;
  for (let index = 0; index < awakeList.length; index++) {
    const body = awakeList[index];
    const record = bodies[body];
    // A handle that was given out again is in the list twice, so 2 marks those that have been seen.
    if (awake[body] !== 1 || !record) continue;
    awake[body] = report(context, moves, body, record.id) ? 2 : 0;
    if (awake[body]) awakeList[count++] = body;
  }
  awakeList.length = count;
  for (let index = 0; index < count; index++) awake[awakeList[index]] = 1;
}
