import { Body, Parent } from '../../components/index.ts';
import { type Entity, slotOf, type World } from '../../src/index.ts';
import { entityLabel, type ProblemReporter } from '../../src/plugin-kit/index.ts';
import { BodyError } from './bodies/body-error.ts';
import { BodySync, type PendingChange } from './bodies/body-sync.ts';
import { NO_BODY } from './bodies/body-table.ts';
import { flushPushes } from './bodies/pushes.ts';
import { Sleep } from './bodies/sleep.ts';
import { Contacts } from './contacts/contacts.ts';
import { CorrectedWorld } from './corrections/index.ts';
import type { BodyHandle, EngineSnapshot, EngineWorld, WorldDefinition } from './engine/engine.ts';
import { Gravity, worldDefinition } from './gravity.ts';
import { JointSync } from './joints/joint-sync.ts';
import type { SavedState } from './saved-state.ts';
import { Wrapping } from './wrapping/index.ts';

const NOBODY: readonly Entity[] = [];

/**
 * All that is derived from the components in one engine world. To change engine or load a game, make a new one from
 * the old one's `save`.
 */
export class Simulation {
  /** As the adapter made it. Handles belong to `wrapping.engine`. */
  readonly engine: EngineWorld;
  readonly wrapping: Wrapping;
  readonly bodies: BodySync;
  readonly joints: JointSync;
  readonly contacts: Contacts;
  hasStepped = false;
  readonly #world: World;
  readonly #pixelsPerMeter: number;
  readonly #tuning: number | undefined;
  readonly #corrected: CorrectedWorld;
  readonly #sleep: Sleep;
  /** What the engine was last told. */
  #gravity: { x: number; y: number } | undefined;
  #gravityFault: RangeError | undefined;
  /** From the simulation before this one, until the first step. */
  #toWake: readonly Entity[];

  /** Fills an empty engine world that has this definition. It writes nothing to the world, so the game's hash stands. */
  constructor(
    world: World,
    engine: EngineWorld,
    definition: WorldDefinition,
    pixelsPerMeter: number,
    state?: SavedState,
  ) {
    this.#world = world;
    this.#pixelsPerMeter = pixelsPerMeter;
    this.engine = engine;
    this.#tuning = definition.tuning;
    this.#corrected = new CorrectedWorld(engine, definition, (a, b) =>
      this.contacts.areTouching(this.#entityOf(a), this.#entityOf(b)),
    );
    this.wrapping = new Wrapping(world, this.#corrected, pixelsPerMeter);
    const wrapped = this.wrapping.engine;
    this.bodies = new BodySync(world, wrapped, pixelsPerMeter);
    const { table } = this.bodies;
    this.joints = new JointSync(world, wrapped, table, pixelsPerMeter);
    this.#sleep = new Sleep(world, wrapped, table, pixelsPerMeter);
    this.#toWake = state?.toWake ?? [];
    this.#syncGravity();
    this.bodies.update();
    this.joints.update(false, []);
    this.contacts = new Contacts(world, table, pixelsPerMeter, state?.contacts ?? []);
    if (state) this.bodies.kinematic.load(state.kinematic);
  }

  /** Whether the last step left NaN inside the engine, so that only a new simulation can go on. */
  get hasOverflowed(): boolean {
    return this.#corrected.overflowed.length > 0;
  }

  /** Runs one step to its end, and reports what is wrong with the components. */
  step(dt: number, problems: ProblemReporter): void {
    const isFirst = !this.hasStepped;
    const covered = isFirst ? this.#coveredSleepers() : NOBODY;
    this.hasStepped = true;
    this.#syncGravity();
    if (this.#gravityFault) problems.report(this.#gravityFault);
    const { renewed, woken } = this.bodies.update(dt, problems);
    this.joints.update(true, renewed, problems);
    this.contacts.forget(renewed);
    if (isFirst) this.#wakeAfterRebuild(covered);
    this.#sleep.wakeAll(woken);
    this.contacts.spreadWaking(this.#sleep);
    this.#sleep.push();
    flushPushes(this.#world, this.wrapping.engine.bodies, this.bodies.table, this.#pixelsPerMeter);

    const result = this.wrapping.engine.step(dt);
    this.bodies.pull(result.moves);
    this.#sleep.pull(result.moves);
    this.contacts.update(result);
    if (this.hasOverflowed) problems.report(this.#overflowError());
  }

  /** Why the next step would refuse an entity's body or joint, or with no entity the gravity. Changes nothing. */
  faultOf(entity?: Entity): Error | undefined {
    try {
      if (entity === undefined) worldDefinition(this.#world.resource(Gravity), this.#pixelsPerMeter);
      else for (const part of [this.bodies, this.joints]) part.check(entity);
      return undefined;
    } catch (error) {
      if (error instanceof BodyError || error instanceof RangeError) return error;
      throw error;
    }
  }

  /** What a successor needs. Changes nothing. */
  save(): SavedState {
    const { kinematic } = this.bodies;
    const pending = this.bodies.pending();
    const starts = pending.flatMap(({ entity, movedFrom }) =>
      movedFrom && kinematic.canDrive(entity) ? [[entity, movedFrom] as const] : [],
    );
    return {
      contacts: this.contacts.list(),
      toWake: this.#dueToWake(pending),
      kinematic: kinematic.save(starts),
    };
  }

  /** Returns a function that puts everything back as it is now, if the engine can. */
  snapshot(): EngineSnapshot | undefined {
    const restoreEngine = this.wrapping.engine.snapshot?.();
    if (!restoreEngine) return undefined;
    const restores = [this.bodies, this.joints, this.contacts, this.#sleep].map((part) => part.snapshot());
    const [gravity, fault, toWake, hasStepped] = [
      this.#gravity,
      this.#gravityFault,
      this.#toWake,
      this.hasStepped,
    ];
    const restoreAll = (): void => {
      restoreEngine();
      for (const restore of restores) restore();
      this.#gravity = gravity;
      this.#gravityFault = fault;
      this.#toWake = toWake;
      this.hasStepped = hasStepped;
    };
    return Object.assign(restoreAll, { release: restoreEngine.release });
  }

  /** The entity of a body below the wrapping. */
  #entityOf(body: BodyHandle): Entity {
    return this.bodies.table.entityOf(this.wrapping.ownerOf(body));
  }

  #overflowError(): BodyError {
    const [first] = this.#corrected.overflowed
      .map((body) => this.#entityOf(body))
      .sort((a, b) => slotOf(a) - slotOf(b));
    return new BodyError(
      first,
      `The physics engine could not solve the motion of entity ${entityLabel(this.#world, first)}, so it was stopped where it was. Look for joints that cannot all hold, or for huge forces or ratios of mass.`,
    );
  }

  #wakeAfterRebuild(covered: readonly Entity[]): void {
    this.#sleep.wakeAll([...covered, ...this.#toWake]);
    // The engine has not stepped yet, so it has no touches to lose.
    this.contacts.forget(this.#toWake);
    this.#toWake = NOBODY;
  }

  /** What this engine world would wake in its next step. A rebuilt one has the changes already, and would not. */
  #dueToWake(pending: readonly PendingChange[]): Entity[] {
    const { sleepers } = this.#sleep;
    if (sleepers.size === 0) return [];
    const due = this.#hasGravityChanged()
      ? [...sleepers].filter((entity) => this.bodies.table.handleOf(entity) !== NO_BODY)
      : [
          ...pending.flatMap(({ entity, isNew }) => (isNew ? [] : entity)),
          ...this.joints.pending(),
          ...pending.flatMap((change) => this.#sleepersWokenBy(change)),
        ];
    return [...new Set([...this.#toWake, ...due])];
  }

  /** Waking spreads through contacts, and through the joints of a body that can move. This finds the other ways. */
  #sleepersWokenBy({ entity, hasNewShapes, movedFrom }: PendingChange): Entity[] {
    const joined = this.joints.joinedTo(entity).filter((other) => this.#sleep.sleepers.has(other));
    const pulls =
      joined.length > 0 &&
      (!this.bodies.isDue(entity) ||
        this.faultOf(entity) ||
        (movedFrom && this.#world.get(entity, Body).type === 'static'));
    return [
      ...(pulls ? joined : []),
      ...(hasNewShapes || movedFrom ? this.#sleep.sleepersUnder(entity) : []),
    ];
  }

  /** Until its first step, an engine lets a body that was made asleep lie inside any static shape, even a later one. */
  #coveredSleepers(): Entity[] {
    if (this.#sleep.sleepers.size === 0 || this.bodies.table.size === 0) return [];
    return this.bodies.pending().flatMap(({ entity, isNew, hasNewShapes }) => {
      // A child that was spawned before the rebuild has only now got its pose.
      const hasAppeared = hasNewShapes || (isNew && this.#world.has(entity, Parent));
      return hasAppeared ? this.#sleep.sleepersUnder(entity) : [];
    });
  }

  #hasGravityChanged(): boolean {
    const { x, y } = this.#world.resource(Gravity);
    return !(Object.is(x, this.#gravity?.x) && Object.is(y, this.#gravity?.y));
  }

  #syncGravity(): void {
    if (!this.#hasGravityChanged()) return;
    this.#gravity = { ...this.#world.resource(Gravity) };
    this.#gravityFault = undefined;
    try {
      this.wrapping.engine.configure({
        ...worldDefinition(this.#gravity, this.#pixelsPerMeter),
        tuning: this.#tuning,
      });
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.#gravityFault = error;
    }
  }
}
