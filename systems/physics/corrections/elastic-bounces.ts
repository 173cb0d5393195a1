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
import type { BodyRecord } from './body-record.ts';
import { type Mass, massOf } from './mass.ts';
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

const isRound = ({ shapes }: BodyRecord): boolean =>
  shapes.every(({ geometry }) => geometry.kind === 'circle');
const hasFriction = ({ shapes }: BodyRecord): boolean => shapes.some(({ friction }) => friction > 0);

/**
 * Keeps the energy of bodies with a restitution of 1. Engines solve the two corners of a contact one after the
 * other, and the error adds up without bound. So after a step, the speeds in each group of touching bodies are scaled
 * to give it the energy that it had. Where something may rightly take energy, only a gain is taken back.
 */
export class ElasticBounces {
  readonly #inner: EngineWorld;
  readonly #bodies: TrackedBodies;
  readonly #joints: TrackedJoints;
  readonly #masses = new WeakMap<BodyRecord, Mass>();
  /** Those with an elastic body in them. */
  #pairs = new PairMap<BodyHandle, Pair>();
  /** Where each body is among the moves. It is out of date for a body that did not move. */
  #moveOf = new Int32Array(0);

  constructor(inner: EngineWorld, bodies: TrackedBodies, joints: TrackedJoints) {
    this.#inner = inner;
    this.#bodies = bodies;
    this.#joints = joints;
  }

  /** Corrects the engine and the moves. The tracked bodies must still have their motion from before the step. */
  correct({ moves, begun, ended }: StepResult, definition: WorldDefinition): void {
    for (const touch of begun) this.#count(touch, 1);
    if (this.#pairs.size === 0) return;
    const { records } = this.#bodies;
    if (this.#moveOf.length < records.length) this.#moveOf = new Int32Array(2 * records.length);
    for (let index = 0; index < moves.count; index++) this.#moveOf[moves.bodies[index]] = index;
    const seen = new Set<BodyHandle>();
    for (const { a, b } of this.#pairs.values()) {
      const first = records[a]?.isElastic ? a : b;
      if (!seen.has(first)) this.#correctGroup(first, seen, moves, definition);
    }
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

  /** Whether nothing but gravity and its touches gave a body energy in the step. */
  #isFree({ handle, isElastic }: BodyRecord, moves: Moves): boolean {
    const index = this.#moveOf[handle];
    const isAwake = index < moves.count && moves.bodies[index] === handle && !moves.asleep[index];
    return isElastic && isAwake && !this.#bodies.pushed.get(handle) && this.#joints.on(handle).length === 0;
  }

  #correctGroup(first: BodyHandle, seen: Set<BodyHandle>, moves: Moves, definition: WorldDefinition): void {
    const group = [this.#bodies.at(first)];
    let [isClosed, isLossless, hasWall] = [true, true, false];
    seen.add(first);
    for (const record of group) {
      isClosed &&= this.#isFree(record, moves);
      isLossless &&= record.settings.linearDamping + record.settings.angularDamping === 0;
      for (const { a, b } of this.#pairs.valuesOf(record.handle)) {
        const other = this.#bodies.at(a === record.handle ? b : a);
        isLossless &&= !(hasFriction(record) && hasFriction(other));
        if (other.settings.type === 'static') {
          hasWall = true;
          isClosed &&= other.shapes.every(({ restitution }) => restitution <= 1);
        } else if (!other.isElastic) isClosed = false;
        else if (!seen.has(other.handle)) {
          seen.add(other.handle);
          group.push(other);
        }
      }
    }
    // Sums must be made in the same order after a rollback.
    if (isClosed)
      this.#rescale(
        group.sort((a, b) => a.handle - b.handle),
        moves,
        definition,
        isLossless,
        hasWall,
      );
  }

  #rescale(
    group: readonly BodyRecord[],
    { values }: Moves,
    { gravity, bounceThreshold }: WorldDefinition,
    isLossless: boolean,
    hasWall: boolean,
  ): void {
    // Under gravity, what a ball gains in a bounce only makes up for what the integrator lost in flight.
    if ((gravity.x !== 0 || gravity.y !== 0) && group.every(isRound)) return;
    // Each energy is doubled.
    let [due, found, total, momentumX, momentumY] = [0, 0, 0, 0, 0];
    for (const record of group) {
      const { mass, center, inertia } = this.#massOf(record);
      const { x, y, angle, velocityX, velocityY, spin } = this.#bodies.motionOf(record.handle);
      const at = this.#moveOf[record.handle] * MOVE_STRIDE;
      const [speedX, speedY, turning] = [values[at + 3], values[at + 4], values[at + 5]];
      due += mass * (velocityX * velocityX + velocityY * velocityY) + inertia * spin * spin;
      found += mass * (speedX * speedX + speedY * speedY) + inertia * turning * turning;
      if (gravity.x !== 0 || gravity.y !== 0) {
        const [before, after] = [rotate(center, angle), rotate(center, values[at + 2])];
        const [movedX, movedY] = [
          values[at] + after.x - x - before.x,
          values[at + 1] + after.y - y - before.y,
        ];
        due += 2 * mass * record.settings.gravityScale * (gravity.x * movedX + gravity.y * movedY);
      }
      total += mass;
      momentumX += mass * speedX;
      momentumY += mass * speedY;
    }
    // With no wall to push on, the group keeps its momentum, and only the motion within it is scaled.
    const [driftX, driftY] = hasWall ? [0, 0] : [momentumX / total, momentumY / total];
    const drift = total * (driftX * driftX + driftY * driftY);
    const least = total * SETTLING * SETTLING * bounceThreshold * bounceThreshold;
    if (Math.abs(found - due) <= NEGLIGIBLE * due || found - drift <= least || due <= drift) return;
    if (found < due && !isLossless) return;
    const scale = Math.min(MOST_GAIN, Math.sqrt((due - drift) / (found - drift)));
    for (const { handle } of group) {
      const at = this.#moveOf[handle] * MOVE_STRIDE + 3;
      values[at] = driftX + (values[at] - driftX) * scale;
      values[at + 1] = driftY + (values[at + 1] - driftY) * scale;
      values[at + 2] *= scale;
      this.#inner.bodies.setVelocity(handle, values[at], values[at + 1], values[at + 2]);
    }
  }

  #massOf(record: BodyRecord): Mass {
    const mass = this.#masses.get(record) ?? massOf(record.shapes);
    this.#masses.set(record, mass);
    return mass;
  }
}
