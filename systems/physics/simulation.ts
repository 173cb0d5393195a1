import { type Entity, slotOf, type World } from '../../src/index.ts';
import { BodySync } from './bodies/body-sync.ts';
import { flushPushes } from './bodies/pushes.ts';
import { Sleep } from './bodies/sleep.ts';
import { Contacts } from './contacts/contacts.ts';
import type { EngineSnapshot, EngineWorld } from './engine/engine.ts';
import { Gravity, worldDefinition } from './gravity.ts';
import { JointSync } from './joints/joint-sync.ts';
import type { SavedState } from './saved-state.ts';
import { Wrapping } from './wrapping/index.ts';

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
  readonly #sleep: Sleep;
  /** What the engine was last told. */
  #gravity: { x: number; y: number } | undefined;
  #stirred: readonly Entity[];
  #errors: Error[] = [];

  /** Fills an empty engine world. It writes nothing to the world, so the game's hash stands. */
  constructor(world: World, engine: EngineWorld, pixelsPerMeter: number, state?: SavedState) {
    this.#world = world;
    this.#pixelsPerMeter = pixelsPerMeter;
    this.engine = engine;
    this.wrapping = new Wrapping(world, engine, pixelsPerMeter);
    const wrapped = this.wrapping.engine;
    this.bodies = new BodySync(world, wrapped, pixelsPerMeter);
    const { table } = this.bodies;
    this.joints = new JointSync(world, wrapped, table, pixelsPerMeter);
    this.contacts = new Contacts(world, table, pixelsPerMeter, state?.contacts ?? []);
    this.#sleep = new Sleep(world, wrapped, table, pixelsPerMeter);
    this.#stirred = state?.stirred ?? [];
    this.#syncGravity();
    this.#report(this.bodies.update().errors);
    this.#report(this.joints.update(false, false));
  }

  /** Runs one step to its end, and returns what was wrong with the components. */
  step(dt: number): Error[] {
    this.hasStepped = true;
    this.#syncGravity();
    const { renewed, disturbed, errors } = this.bodies.update();
    this.#report(errors);
    this.#report(this.joints.update(true, renewed.size > 0));
    this.contacts.forget(renewed);
    this.#wake(disturbed);
    flushPushes(this.#world, this.wrapping.engine.bodies, this.bodies.table, this.#pixelsPerMeter);

    const result = this.wrapping.engine.step(dt);
    this.bodies.pull(result.moves);
    this.#sleep.pull(result.moves);
    this.contacts.update(result);
    return this.#errors.splice(0);
  }

  /** What a successor needs. Changes nothing. */
  save(): SavedState {
    const { sleepers } = this.#sleep;
    const contacts = this.contacts.list();
    if (sleepers.size === 0) return { contacts, stirred: [] };
    const pending = this.#hasGravityChanged()
      ? sleepers
      : [...this.bodies.pending(), ...this.joints.pending()];
    return { contacts, stirred: [...new Set([...this.#stirred, ...pending])] };
  }

  /** Returns a function that puts everything back as it is now, if the engine can. */
  snapshot(): EngineSnapshot | undefined {
    const restoreEngine = this.wrapping.engine.snapshot?.();
    if (!restoreEngine) return undefined;
    const restores = [this.bodies, this.joints, this.contacts, this.#sleep].map((part) => part.snapshot());
    const [gravity, stirred, hasStepped] = [this.#gravity, this.#stirred, this.hasStepped];
    const restoreAll = (): void => {
      restoreEngine();
      for (const restore of restores) restore();
      this.#gravity = gravity;
      this.#stirred = stirred;
      this.hasStepped = hasStepped;
    };
    return Object.assign(restoreAll, { release: restoreEngine.release });
  }

  #wake(disturbed: readonly Entity[]): void {
    const sleep = this.#sleep;
    if (sleep.sleepers.size > 0) for (const entity of [...disturbed, ...this.#stirred]) sleep.wake(entity);
    if (this.#stirred.length > 0) {
      // The engine has not stepped yet, so it has no touches to lose.
      this.contacts.forget(new Set(this.#stirred.map(slotOf)));
      this.#stirred = [];
    }
    this.contacts.rouse(sleep);
    sleep.push();
  }

  #report(errors: readonly Error[]): void {
    if (errors.length > 0) this.#errors = this.#errors.concat(errors);
  }

  #hasGravityChanged(): boolean {
    const { x, y } = this.#world.resource(Gravity);
    return !(Object.is(x, this.#gravity?.x) && Object.is(y, this.#gravity?.y));
  }

  #syncGravity(): void {
    if (!this.#hasGravityChanged()) return;
    this.#gravity = { ...this.#world.resource(Gravity) };
    try {
      this.wrapping.engine.configure(worldDefinition(this.#gravity, this.#pixelsPerMeter));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.#errors.push(error);
    }
  }
}
