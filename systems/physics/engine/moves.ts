import { MOVE_STRIDE, type Moves } from './engine.ts';

/** An empty list of moves, for an adapter to refill after each step. */
export function createMoves(): Moves {
  return { count: 0, bodies: new Int32Array(0), values: new Float64Array(0), asleep: new Uint8Array(0) };
}

/** Empties the list and makes room for `capacity` bodies. */
export function resetMoves(moves: Moves, capacity: number): void {
  moves.asleep.fill(0, 0, moves.count);
  moves.count = 0;
  if (capacity <= moves.bodies.length) return;
  moves.asleep = new Uint8Array(capacity * 2);
  moves.bodies = new Int32Array(capacity * 2);
  moves.values = new Float64Array(capacity * 2 * MOVE_STRIDE);
}

/** Appends a body's pose and velocity. */
export function addMove(
  moves: Moves,
  body: number,
  x: number,
  y: number,
  angle: number,
  velocityX: number,
  velocityY: number,
  angular: number,
): void {
  const { values } = moves;
  const at = moves.count * MOVE_STRIDE;
  moves.bodies[moves.count++] = body;
  values[at] = x;
  values[at + 1] = y;
  values[at + 2] = angle;
  values[at + 3] = velocityX;
  values[at + 4] = velocityY;
  values[at + 5] = angular;
}

/** Says that the body appended last has just fallen asleep. */
export function markAsleep(moves: Moves): void {
  moves.asleep[moves.count - 1] = 1;
}
