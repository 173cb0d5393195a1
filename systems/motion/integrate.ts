import type { Position, Velocity } from '../../components/index.ts';
import { type Columns, TAU } from '../../src/index.ts';

// `move` and `turn` take ranges of slots, as `rangesOf` gives them. They pass over an entity at rest, list its slot in
// `resting`, and return the length of that list. An entity that holds -0 is not at rest: adding 0 makes that 0, which
// hashes differently. The usual case has a loop of its own, which is twice as fast as the loop for every case.
// `moveEach` and `turnEach` do the same for a list of slots, which is quicker where the ranges are short.

type Ranges = Readonly<Int32Array>;
type Slots = Readonly<Int32Array>;
type Floats = Float32Array;

/** A shorter range is not worth a call. */
const SHORTEST_RUN = 4;

/** Stops at the first entity with no speed, and returns its slot, or else `end`. */
function moveRun(
  x: Floats,
  y: Floats,
  speedX: Floats,
  speedY: Floats,
  start: number,
  end: number,
  dt: number,
): number {
  for (let slot = start; slot < end; slot++) {
    const vx = speedX[slot];
    const vy = speedY[slot];
    if (vx === 0 && vy === 0) return slot;
    x[slot] += vx * dt;
    y[slot] += vy * dt;
  }
  return end;
}

export function move(
  ranges: Ranges,
  { x, y }: Columns<typeof Position.fields>,
  { x: speedX, y: speedY }: Columns<typeof Velocity.fields>,
  dt: number,
  resting: Int32Array,
): number {
  let count = 0;
  for (let range = 0; range < ranges.length; range += 2) {
    for (let slot = ranges[range], end = ranges[range + 1]; slot < end; slot++) {
      const vx = speedX[slot];
      const vy = speedY[slot];
      if (vx === 0 && vy === 0 && !Object.is(x[slot], -0) && !Object.is(y[slot], -0)) {
        resting[count++] = slot;
        continue;
      }
      x[slot] += vx * dt;
      y[slot] += vy * dt;
      if (end - slot > SHORTEST_RUN) slot = moveRun(x, y, speedX, speedY, slot + 1, end, dt) - 1;
    }
  }
  return count;
}

export function moveEach(
  slots: Slots,
  { x, y }: Columns<typeof Position.fields>,
  { x: speedX, y: speedY }: Columns<typeof Velocity.fields>,
  dt: number,
  resting: Int32Array,
): number {
  let count = 0;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index];
    const vx = speedX[slot];
    const vy = speedY[slot];
    if (vx === 0 && vy === 0 && !Object.is(x[slot], -0) && !Object.is(y[slot], -0)) {
      resting[count++] = slot;
      continue;
    }
    x[slot] += vx * dt;
    y[slot] += vy * dt;
  }
  return count;
}

/** Stops at the first entity that has no speed or passes ±π, and returns its slot, or else `end`. */
function turnRun(angle: Floats, angular: Floats, start: number, end: number, dt: number): number {
  for (let slot = start; slot < end; slot++) {
    const speed = angular[slot];
    const next = angle[slot] + speed * dt;
    if (speed === 0 || Math.abs(next) > Math.PI) return slot;
    angle[slot] = next;
  }
  return end;
}

export function turn(
  ranges: Ranges,
  angle: Floats,
  angular: Floats,
  dt: number,
  resting: Int32Array,
): number {
  let count = 0;
  for (let range = 0; range < ranges.length; range += 2) {
    for (let slot = ranges[range], end = ranges[range + 1]; slot < end; slot++) {
      const speed = angular[slot];
      let next = angle[slot] + speed * dt;
      // An angle left to grow would run out of precision, and in the end stop turning. This is `wrapAngle` written
      // out: V8 does not inline so rare a call, and the numbers that it passes become garbage.
      if (Math.abs(next) > Math.PI) {
        next -= TAU * Math.round(next / TAU);
      } else if (speed === 0 && !Object.is(angle[slot], -0)) {
        resting[count++] = slot;
        continue;
      }
      angle[slot] = next;
      if (end - slot > SHORTEST_RUN) slot = turnRun(angle, angular, slot + 1, end, dt) - 1;
    }
  }
  return count;
}

export function turnEach(
  slots: Slots,
  angle: Floats,
  angular: Floats,
  dt: number,
  resting: Int32Array,
): number {
  let count = 0;
  for (let index = 0; index < slots.length; index++) {
    const slot = slots[index];
    const speed = angular[slot];
    let next = angle[slot] + speed * dt;
    if (Math.abs(next) > Math.PI) {
      next -= TAU * Math.round(next / TAU);
    } else if (speed === 0 && !Object.is(angle[slot], -0)) {
      resting[count++] = slot;
      continue;
    }
    angle[slot] = next;
  }
  return count;
}
