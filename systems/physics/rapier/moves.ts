import { addMove, type Moves, markAsleep, resetMoves } from '../adapter/index.ts';
import { type Context, type Id, indexOf, STRIDE } from './state.ts';

const pair = new Float32Array(2);

function read({ world, state }: Context, body: number, id: Id): void {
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

/** After a step, lists the bodies that are awake or have just fallen asleep, and notes their motion in the state. */
export function readMoves(context: Context, moves: Moves): void {
  const { world, state } = context;
  const { bodies, motion, awake, awakeList: before } = state;
  const now: number[] = [];
  world.islands.forEachActiveRigidBodyHandle((id) => {
    const body = indexOf(id);
    if (bodies[body]?.id === id && bodies[body].settings.type !== 'static') now.push(body);
  });
  resetMoves(moves, now.length + before.length);
  const report = (body: number): void => {
    const at = body * STRIDE;
    read(context, body, state.body(body).id);
    addMove(
      moves,
      body,
      motion[at],
      motion[at + 1],
      motion[at + 2],
      motion[at + 3],
      motion[at + 4],
      motion[at + 5],
    );
  };
  for (const body of now) {
    report(body);
    awake[body] = 2;
  }
  for (const body of before) {
    if (awake[body] !== 1) continue;
    awake[body] = 0;
    report(body);
    markAsleep(moves);
  }
  for (const body of now) awake[body] = 1;
  state.awakeList = now;
}
