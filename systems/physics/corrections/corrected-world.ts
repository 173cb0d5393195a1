import {
  type BodyHandle,
  type EngineInfo,
  type EngineSnapshot,
  type EngineWorld,
  MOVE_STRIDE,
  type Moves,
  type StepResult,
  type TouchPoint,
  type WorldDefinition,
} from '../engine/engine.ts';
import { isFirstTuning } from '../engine/tuning.ts';
import { ElasticBounces } from './elastic-bounces.ts';
import { finiteTouch, replaceOverflows } from './overflows.ts';
import { type ContactTest, PairFilter } from './pair-filter.ts';
import { closeTornJoints } from './torn-joints.ts';
import { TrackedBodies } from './tracked-bodies.ts';
import { TrackedJoints } from './tracked-joints.ts';

/**
 * Adds to any engine world what engines lack or get wrong: one-way shapes, smooth seams, bounces that keep their
 * energy, joints that survive a teleport, and results with no NaN. It uses the engine interface alone.
 */
export class CorrectedWorld implements EngineWorld {
  readonly bodies: TrackedBodies;
  readonly joints: TrackedJoints;
  readonly snapshot?: () => EngineSnapshot;
  /** The bodies whose numbers overflowed in the last step. If there are any, the engine world must be made anew. */
  overflowed: readonly BodyHandle[] = [];
  readonly #inner: EngineWorld;
  readonly #corrects: boolean;
  readonly #filter: PairFilter;
  readonly #bounces: ElasticBounces;
  readonly #restoreEmpty: () => void;
  #definition: WorldDefinition;

  /** The engine world must be empty, and have this definition. The tuning must not change afterwards. */
  constructor(inner: EngineWorld, definition: WorldDefinition, areInContact: ContactTest) {
    this.#inner = inner;
    this.#definition = definition;
    this.#corrects = !isFirstTuning(definition);
    this.joints = new TrackedJoints(inner);
    this.bodies = new TrackedBodies(inner, this.#corrects, (body, isDestroyed) => {
      this.#bounces.forget(body);
      if (!isDestroyed) return;
      this.joints.forget(body);
      this.#filter.forget(body);
    });
    this.#filter = new PairFilter(inner, this.bodies, this.joints, this.#corrects, areInContact);
    this.#bounces = new ElasticBounces(inner, this.bodies, this.joints);
    this.#restoreEmpty = this.#keep();
    const keepInner = inner.snapshot?.bind(inner);
    if (keepInner) this.snapshot = () => this.#keep(keepInner());
  }

  get native(): unknown {
    return this.#inner.native;
  }

  get info(): EngineInfo {
    return this.#inner.info;
  }

  configure(definition: WorldDefinition): void {
    this.#definition = definition;
    this.#inner.configure(definition);
  }

  step(dt: number): StepResult {
    const { bodies, joints } = this;
    if (this.#corrects) closeTornJoints(bodies, joints);
    this.#filter.update(dt);
    if (joints.changed.size > 0) joints.changed.clear();

    let result = this.#inner.step(dt);
    const { moves } = result;
    this.overflowed = replaceOverflows(moves, bodies.motions.values).map((body) => bodies.at(body).owner);
    if (this.overflowed.length > 0) result = { ...result, begun: result.begun.map(finiteTouch) };
    else if (this.#corrects) this.#bounces.correct(result, this.#definition);
    bodies.follow(moves);
    this.#filter.follow(moves);
    if (bodies.partCount === 0) return result;
    this.#dropParts(moves);
    return { moves, begun: this.#betweenOwners(result.begun), ended: this.#betweenOwners(result.ended) };
  }

  touchPoints(): TouchPoint[] {
    return this.#betweenOwners(this.#inner.touchPoints());
  }

  clear(): void {
    const definition = this.#definition;
    this.#inner.clear();
    this.#restoreEmpty();
    this.#definition = definition;
  }

  destroy(): void {
    this.#inner.destroy();
  }

  #betweenOwners<Pair extends Pick<TouchPoint, 'a' | 'b'>>(pairs: readonly Pair[]): Pair[] {
    return pairs.map((pair) => ({
      ...pair,
      a: this.bodies.at(pair.a).owner,
      b: this.bodies.at(pair.b).owner,
    }));
  }

  /** The parts of a split body move as it does, so only its own move is reported. */
  #dropParts(moves: Moves): void {
    const { count, bodies, values, asleep } = moves;
    let kept = 0;
    for (let index = 0; index < count; index++) {
      if (this.bodies.at(bodies[index]).owner !== bodies[index]) continue;
      if (kept < index) values.copyWithin(kept * MOVE_STRIDE, index * MOVE_STRIDE, (index + 1) * MOVE_STRIDE);
      bodies[kept] = bodies[index];
      asleep[kept++] = asleep[index];
    }
    asleep.fill(0, kept, count);
    moves.count = kept;
  }

  #keep(restoreInner?: EngineSnapshot): EngineSnapshot {
    const definition = this.#definition;
    const restores = [this.bodies, this.joints, this.#filter, this.#bounces].map((part) => part.snapshot());
    const restoreAll = (): void => {
      restoreInner?.();
      for (const restore of restores) restore();
      this.#definition = definition;
      this.overflowed = [];
    };
    return Object.assign(restoreAll, { release: restoreInner?.release });
  }
}
