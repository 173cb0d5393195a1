import { rotate } from '../../../src/index.ts';
import {
  type BodyHandle,
  type EngineWorld,
  MOVE_STRIDE,
  type Moves,
  type StepResult,
  type Touch,
  type WorldDefinition,
} from '../engine/engine.ts';
import { PairMap } from '../pair-map.ts';
import {
  BounceTraits,
  CENTER_X,
  CENTER_Y,
  CORNERED,
  DAMPED,
  ELASTIC,
  GRAVITY_SCALE,
  INERTIA,
  MASS,
  ROUGH,
  TRAITS_STRIDE,
  WALL,
} from './bounce-traits.ts';
import type { TrackedBodies } from './tracked-bodies.ts';
import type { TrackedJoints } from './tracked-joints.ts';

/** A smaller share of the energy is left as it is. */
const NEGLIGIBLE = 1e-4;
/** Bodies that move slower than this many times the bounce threshold are coming to rest, and may lose energy. */
const SETTLING = 4;
/** The most by which speeds are raised. */
const MOST_GAIN = 2;

/** Two bodies, and how many of their shapes touch. */
interface Pair {
  readonly a: BodyHandle;
  readonly b: BodyHandle;
  readonly touches: number;
}

const keyOf = ({ a, b }: Touch): number => Math.min(a, b) * 0x4000000 + Math.max(a, b);

/** A group has the traits of all its bodies, and these: something outside may give it energy; something may take some. */
const IS_OPEN = 32;
const IS_LOSSY = DAMPED;

/** Where each of a group's sums lies. Each energy is doubled. */
const [DUE, FOUND, TOTAL, MOMENTUM_X, MOMENTUM_Y, SCALE] = [0, 1, 2, 3, 4, 5];
const SUMS_STRIDE = 6;

/** Twice the kinetic energy of the move at an index. */
const energyOf = (values: ArrayLike<number>, at: number, mass: number, inertia: number): number =>
  mass * (values[at + 3] * values[at + 3] + values[at + 4] * values[at + 4]) +
  inertia * values[at + 5] * values[at + 5];

/**
 * Keeps the energy of bodies with a restitution of 1. Engines solve the two corners of a contact one after the
 * other, and the error adds up without bound. So after a step, the speeds in each group of touching bodies are scaled
 * to give it the energy that it had. Where something may rightly take energy, only a gain is taken back.
 */
export class ElasticBounces {
  readonly #inner: EngineWorld;
  readonly #bodies: TrackedBodies;
  readonly #joints: TrackedJoints;
  readonly #traits = new BounceTraits();
  /** Those with an elastic body in them. */
  #pairs = new PairMap<BodyHandle, Pair>();
  /** Where each body is among the moves. It is out of date for a body that did not move. */
  #moveOf = new Int32Array(0);
  /** The elastic bodies that touch something in this step are the first `#memberCount` of these. */
  #members = new Int32Array(0);
  #memberCount = 0;
  /** A union-find forest over those, by handle; -1 for other bodies. The root of a group is its lowest handle. */
  #parents = new Int32Array(0);
  /** By handle. Those of a root stand for its group. */
  #flags = new Uint8Array(0);
  #sums = new Float64Array(0);

  constructor(inner: EngineWorld, bodies: TrackedBodies, joints: TrackedJoints) {
    this.#inner = inner;
    this.#bodies = bodies;
    this.#joints = joints;
  }

  /** Corrects the engine and the moves. The tracked bodies must still have their motion from before the step. */
  correct({ moves, begun, ended }: StepResult, definition: WorldDefinition): void {
    for (const touch of begun) this.#count(touch, 1);
    if (this.#pairs.size === 0) return;
    this.#reserve(this.#bodies.records.length);
    const moveOf = this.#moveOf;
    for (let index = 0; index < moves.count; index++) moveOf[moves.bodies[index]] = index;
    for (const { a, b } of this.#pairs.values()) this.#link(a, b, moves);
    // Sums must be made in the same order after a rollback.
    const members = this.#members.subarray(0, this.#memberCount).sort();
    this.#sum(members, moves, definition);
    this.#rescale(members, moves, definition);
    for (const body of members) this.#parents[body] = -1;
    this.#memberCount = 0;
    for (const touch of ended) this.#count(touch, -1);
  }

  /** Forgets the touches of a body whose shapes have gone. */
  forget(body: BodyHandle): void {
    if (this.#pairs.size > 0) for (const key of this.#pairs.keysOf(body)) this.#pairs.delete(key);
  }

  /** Returns a function that puts back what is known now. */
  snapshot(): () => void {
    const pairs = [...this.#pairs];
    return () => {
      this.#pairs = new PairMap(pairs);
    };
  }

  #count(touch: Touch, change: 1 | -1): void {
    const { a, b, sensor } = touch;
    const { records } = this.#bodies;
    if (sensor || !(records[a]?.isElastic || records[b]?.isElastic)) return;
    const touches = (this.#pairs.get(keyOf(touch))?.touches ?? 0) + change;
    if (touches > 0) this.#pairs.set(keyOf(touch), { a, b, touches });
    else this.#pairs.delete(keyOf(touch));
  }

  #reserve(count: number): void {
    if (count <= this.#moveOf.length) return;
    this.#moveOf = new Int32Array(2 * count);
    this.#members = new Int32Array(2 * count);
    this.#parents = new Int32Array(2 * count).fill(-1);
    this.#flags = new Uint8Array(2 * count);
    this.#sums = new Float64Array(2 * count * SUMS_STRIDE);
  }

  /** Whether nothing but gravity and its touches gave a body energy in the step. */
  #isFree(body: BodyHandle, moves: Moves): boolean {
    const index = this.#moveOf[body];
    if (index >= moves.count || moves.bodies[index] !== body || moves.asleep[index]) return false;
    const { pushed } = this.#bodies;
    if (pushed.size > 0 && pushed.get(body)) return false;
    return this.#joints.count === 0 || this.#joints.definitions.keysOf(body).size === 0;
  }

  /** The root of an elastic body's group. A body that has none yet starts one. */
  #groupOf(body: BodyHandle, traits: number, moves: Moves): BodyHandle {
    const parents = this.#parents;
    if (parents[body] < 0) {
      parents[body] = body;
      this.#members[this.#memberCount++] = body;
      this.#flags[body] = traits | (this.#isFree(body, moves) ? 0 : IS_OPEN);
    }
    let root = body;
    while (parents[root] !== root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  /** Notes what a touch means for the groups of its two bodies. */
  #link(a: BodyHandle, b: BodyHandle, moves: Moves): void {
    const ofA = this.#traits.flagsOf(a, this.#bodies.at(a));
    const ofB = this.#traits.flagsOf(b, this.#bodies.at(b));
    const rubbing = ofA & ofB & ROUGH ? IS_LOSSY : 0;
    const flags = this.#flags;
    if (ofA & ofB & ELASTIC) {
      const first = this.#groupOf(a, ofA, moves);
      const second = this.#groupOf(b, ofB, moves);
      const root = Math.min(first, second);
      flags[root] = flags[first] | flags[second] | rubbing;
      this.#parents[Math.max(first, second)] = root;
    } else if ((ofA | ofB) & ELASTIC) {
      const root = ofA & ELASTIC ? this.#groupOf(a, ofA, moves) : this.#groupOf(b, ofB, moves);
      flags[root] |= rubbing | ((ofA | ofB) & WALL || IS_OPEN);
    }
  }

  /** Adds up each closed group at its root, and leaves every member pointing straight at that. */
  #sum(members: Int32Array, { values }: Moves, { gravity }: WorldDefinition): void {
    const [parents, sums] = [this.#parents, this.#sums];
    const [traits, before] = [this.#traits.rows.values, this.#bodies.motions.values];
    for (const body of members) {
      // A parent is lower than its child, so it has been seen.
      parents[body] = parents[parents[body]];
      if (this.#flags[parents[body]] & IS_OPEN) continue;
      const to = parents[body] * SUMS_STRIDE;
      if (parents[body] === body) for (let field = 0; field < SUMS_STRIDE; field++) sums[to + field] = 0;
      const row = body * TRAITS_STRIDE;
      const was = body * MOVE_STRIDE;
      const now = this.#moveOf[body] * MOVE_STRIDE;
      const mass = traits[row + MASS];
      sums[to + DUE] += energyOf(before, was, mass, traits[row + INERTIA]);
      sums[to + FOUND] += energyOf(values, now, mass, traits[row + INERTIA]);
      sums[to + TOTAL] += mass;
      sums[to + MOMENTUM_X] += mass * values[now + 3];
      sums[to + MOMENTUM_Y] += mass * values[now + 4];
      if (gravity.x === 0 && gravity.y === 0) continue;
      const center = { x: traits[row + CENTER_X], y: traits[row + CENTER_Y] };
      const [from, until] = [rotate(center, before[was + 2]), rotate(center, values[now + 2])];
      const movedX = values[now] + until.x - before[was] - from.x;
      const movedY = values[now + 1] + until.y - before[was + 1] - from.y;
      sums[to + DUE] += 2 * mass * traits[row + GRAVITY_SCALE] * (gravity.x * movedX + gravity.y * movedY);
    }
  }

  /** Works out by how much to scale a group's speeds. Its momentum becomes the velocity that is left out of that. */
  #findScale(root: BodyHandle, { gravity, bounceThreshold }: WorldDefinition): number {
    const [flags, sums, at] = [this.#flags[root], this.#sums, root * SUMS_STRIDE];
    if (flags & IS_OPEN) return 1;
    // Under gravity, what a ball gains in a bounce only makes up for what the integrator lost in flight.
    if ((gravity.x !== 0 || gravity.y !== 0) && !(flags & CORNERED)) return 1;
    const due = sums[at + DUE];
    const found = sums[at + FOUND];
    const total = sums[at + TOTAL];
    // With no wall to push on, the group keeps its momentum, and only the motion within it is scaled.
    const driftX = flags & WALL ? 0 : sums[at + MOMENTUM_X] / total;
    const driftY = flags & WALL ? 0 : sums[at + MOMENTUM_Y] / total;
    sums[at + MOMENTUM_X] = driftX;
    sums[at + MOMENTUM_Y] = driftY;
    const drift = total * (driftX * driftX + driftY * driftY);
    const least = total * SETTLING * SETTLING * bounceThreshold * bounceThreshold;
    if (Math.abs(found - due) <= NEGLIGIBLE * due || found - drift <= least || due <= drift) return 1;
    if (found < due && flags & IS_LOSSY) return 1;
    return Math.min(MOST_GAIN, Math.sqrt((due - drift) / (found - drift)));
  }

  #rescale(members: Int32Array, { values }: Moves, definition: WorldDefinition): void {
    const sums = this.#sums;
    for (const body of members) {
      const group = this.#parents[body] * SUMS_STRIDE;
      if (this.#parents[body] === body) sums[group + SCALE] = this.#findScale(body, definition);
      const scale = sums[group + SCALE];
      if (scale === 1) continue;
      const driftX = sums[group + MOMENTUM_X];
      const driftY = sums[group + MOMENTUM_Y];
      const at = this.#moveOf[body] * MOVE_STRIDE + 3;
      values[at] = driftX + (values[at] - driftX) * scale;
      values[at + 1] = driftY + (values[at + 1] - driftY) * scale;
      values[at + 2] *= scale;
      this.#inner.bodies.setVelocity(body, values[at], values[at + 1], values[at + 2]);
    }
  }
}
