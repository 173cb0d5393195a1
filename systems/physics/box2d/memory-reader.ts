/**
 * Reads a step's results straight from wasm memory, some fifty times faster than the bindings.
 * This is the only file that knows Box2D's private layout, as compiled in box2d3-wasm 5.2.0;
 * choose-reader.ts checks it at start-up. Sizes and offsets count 32-bit words.
 */

import { bareTouch } from '../engine/bare-touch.ts';
import { type BegunTouch, MOVE_STRIDE, type Moves, type Touch } from '../engine/engine.ts';
import { addMove, markAsleep, resetMoves } from '../engine/moves.ts';
import { angleOf } from './angle-of.ts';
import type { StepReader } from './getter-reader.ts';
import type { Ids } from './ids.ts';
import type { Box2D } from './load.ts';
import { begunTouch, type Manifold, manifoldOf } from './manifolds.ts';
import { take } from './values.ts';
import type { ClassHandle } from './vendor/box2d.js';

// An array is a pointer, then a count. b2World's solver sets lie this far before its move events.
const SETS_BEFORE_MOVES = 47;
// b2SolverSet is 16 words and the awake set is the third: its b2BodySim and b2BodyState arrays.
const AWAKE = { sims: 32, states: 35 };
const SIM = { size: 24, x: 0, y: 1, cos: 2, sin: 3, body: 22 };
const STATE = { size: 8, x: 0, y: 1, angular: 2 };
const MOVE = { size: 8, x: 1, y: 2, cos: 3, sin: 4, body: 5, fellAsleep: 7 };
// Touch events begin with two shape ids: an index, then a world and a generation of 16 bits each.
// Their arrays follow the move events. End events have two arrays each, and a step fills the one not named next.
const CONTACTS = { size: 7, begun: 6, ended: 15, sensor: false };
const OVERLAPS = { size: 4, begun: 3, ended: 9, sensor: true };
const ARRAY_SIZE = 3;
const NEXT_END_ARRAY = 21;
// A begin event then has its contact's index. The contact says where the constraint graph keeps its
// b2ContactSim. Both the contacts and the graph's colours are placed from the solver sets.
const EVENT_CONTACT = 4;
const CONTACT = { array: 14, size: 17, set: 0, colour: 1, index: 2 };
const AWAKE_SET = 2;
const COLOUR = { first: -248, size: 10 };
const MANIFOLD = { size: 44, x: 9, y: 10, points: 12, count: 36 };
const POINT = { size: 12, x: 0, y: 1, separation: 6, velocity: 10 };

function addressOf(value: ClassHandle): number {
  return (value as unknown as { $$: { ptr: number } }).$$.ptr >>> 2;
}

/**
 * Where a world that has just stepped may keep its move events. Worlds are a static array, below
 * the heap, so the next world made in this one's place has the same address.
 */
export function findMoveArrays(b2: Box2D, ids: Ids): number[] {
  return take(b2.b2World_GetBodyEvents(ids.world), (events) => {
    const words: Uint32Array = b2.HEAPU32;
    const pointer = words[addressOf(events)];
    const found: number[] = [];
    for (
      let at = words.indexOf(pointer);
      at >= 0 && at < pointer >>> 2;
      at = words.indexOf(pointer, at + 1)
    ) {
      const sets = words[at - SETS_BEFORE_MOVES] >>> 2;
      if (words[sets + AWAKE.sims + 1] === events.moveCount) found.push(at);
    }
    return found;
  });
}

function readMoves(
  words: Uint32Array,
  floats: Float32Array,
  moveArray: number,
  ids: Ids,
  moves: Moves,
): void {
  const sets = words[moveArray - SETS_BEFORE_MOVES] >>> 2;
  const awake = words[sets + AWAKE.sims + 1];
  const moved = words[moveArray + 1];
  resetMoves(moves, Math.max(awake, moved));
  let sim = words[sets + AWAKE.sims] >>> 2;
  let state = words[sets + AWAKE.states] >>> 2;
  // This is `addMove` written out, with its count in a register: the loop runs for every body at every step.
  const { bodies, values } = moves;
  let count = 0;
  for (let index = 0; index < awake; index++, sim += SIM.size, state += STATE.size) {
    const body = words[sim + SIM.body] + 1;
    if (!ids.has(body)) continue;
    const at = count * MOVE_STRIDE;
    bodies[count++] = body;
    values[at] = floats[sim + SIM.x];
    values[at + 1] = floats[sim + SIM.y];
    values[at + 2] = angleOf(floats[sim + SIM.cos], floats[sim + SIM.sin]);
    values[at + 3] = floats[state + STATE.x];
    values[at + 4] = floats[state + STATE.y];
    values[at + 5] = floats[state + STATE.angular];
  }
  moves.count = count;
  if (moved === awake) return;
  // Bodies that fell asleep have left the awake set; their last pose is in the move events.
  for (let index = 0, move = words[moveArray] >>> 2; index < moved; index++, move += MOVE.size) {
    const body = words[move + MOVE.body];
    if ((words[move + MOVE.fellAsleep] & 0xff) === 0 || !ids.has(body)) continue;
    const angle = angleOf(floats[move + MOVE.cos], floats[move + MOVE.sin]);
    addMove(moves, body, floats[move + MOVE.x], floats[move + MOVE.y], angle, 0, 0, 0);
    markAsleep(moves);
  }
}

/** The manifold of the begin event at `event`; undefined if its bodies fell asleep at once. */
function readManifold(
  words: Uint32Array,
  floats: Float32Array,
  moveArray: number,
  event: number,
): Manifold | undefined {
  const sets = moveArray - SETS_BEFORE_MOVES;
  const contact = (words[sets + CONTACT.array] >>> 2) + (words[event + EVENT_CONTACT] - 1) * CONTACT.size;
  if (words[contact + CONTACT.set] !== AWAKE_SET) return undefined;
  const sims = words[sets + COLOUR.first + words[contact + CONTACT.colour] * COLOUR.size] >>> 2;
  const sim = sims + words[contact + CONTACT.index] * MANIFOLD.size;
  const pointAt = (at: number): Manifold['points'][number] => ({
    x: floats[at + POINT.x],
    y: floats[at + POINT.y],
    separation: floats[at + POINT.separation],
    velocity: floats[at + POINT.velocity],
  });
  const points = [pointAt(sim + MANIFOLD.points)];
  if (words[sim + MANIFOLD.count] === 2) points.push(pointAt(sim + MANIFOLD.points + POINT.size));
  return { normal: { x: floats[sim + MANIFOLD.x], y: floats[sim + MANIFOLD.y] }, points };
}

/** A reader for the world whose move events are at `moveArray`. */
export function memoryReader(b2: Box2D, moveArray: number): StepReader {
  let words: Uint32Array = new Uint32Array(0);
  let floats: Float32Array = new Float32Array(0);

  /** Any call into Box2D may grow the memory, which replaces its buffer. */
  function followMemory(): void {
    if (words === b2.HEAPU32) return;
    words = b2.HEAPU32;
    floats = new Float32Array(words.buffer);
  }

  function manifoldAt(ids: Ids, event: number): Manifold | undefined {
    const direct = readManifold(words, floats, moveArray, event);
    if (direct) return direct;
    const [a, b] = [event, event + 2].map((at) => ids.id(words[at], words[at + 1] >>> 16));
    const manifold = manifoldOf(b2, a, b);
    followMemory();
    return manifold;
  }

  function readTouches(ids: Ids, kind: typeof CONTACTS, begun: BegunTouch[], ended: Touch[]): void {
    const { size, sensor } = kind;
    for (let list = 0; list < 2; list++) {
      const array =
        moveArray +
        (list === 0 ? kind.begun : kind.ended + (1 - words[moveArray + NEXT_END_ARRAY]) * ARRAY_SIZE);
      for (let left = words[array + 1], at = words[array] >>> 2; left > 0; left--, at += size) {
        const a = ids.bodyOfShape(words[at], words[at + 1] >>> 16);
        const b = ids.bodyOfShape(words[at + 2], words[at + 3] >>> 16);
        if (a === undefined || b === undefined) continue;
        if (list === 1) ended.push({ a, b, sensor });
        else begun.push(sensor ? bareTouch(a, b, true) : begunTouch(a, b, manifoldAt(ids, at)));
      }
    }
  }

  return (ids, moves) => {
    followMemory();
    const begun: BegunTouch[] = [];
    const ended: Touch[] = [];
    readMoves(words, floats, moveArray, ids, moves);
    readTouches(ids, CONTACTS, begun, ended);
    readTouches(ids, OVERLAPS, begun, ended);
    return { moves, begun, ended };
  };
}
