import type { World } from '../../src/index.ts';
import { BodySync } from './body-sync.ts';
import { Contacts } from './contacts.ts';
import type { EngineWorld } from './engine.ts';
import { Gravity, worldDefinition } from './gravity.ts';
import { flushPushes } from './pushes.ts';

/**
 * All that is derived from the components in one engine world. To change engine or load a game, make a new one:
 * only the list of contacts carries over.
 */
export class Simulation {
  readonly engine: EngineWorld;
  readonly bodies: BodySync;
  readonly contacts: Contacts;
  readonly #world: World;
  readonly #pixelsPerMeter: number;
  /** What the engine was last told. */
  #gravity: { x: number; y: number } | undefined;
  #errors: Error[] = [];

  /** Fills an empty engine world. */
  constructor(world: World, engine: EngineWorld, pixelsPerMeter: number, contacts?: unknown) {
    this.#world = world;
    this.#pixelsPerMeter = pixelsPerMeter;
    this.engine = engine;
    this.bodies = new BodySync(world, engine, pixelsPerMeter);
    this.contacts = new Contacts(contacts);
    this.sync();
  }

  /** Brings the engine into line with the components, without stepping it. */
  sync(): void {
    this.#syncGravity();
    const { renewed, errors } = this.bodies.update();
    this.contacts.forget(renewed);
    if (errors.length > 0) this.#errors = this.#errors.concat(errors);
  }

  /** Runs one step to its end, and returns what was wrong with the components. */
  step(dt: number): Error[] {
    const { table } = this.bodies;
    this.sync();
    flushPushes(this.#world, this.engine.bodies, table, this.#pixelsPerMeter);
    const result = this.engine.step(dt);
    this.bodies.pull(result.moves);
    this.contacts.update(this.#world, result, table);
    return this.#errors.splice(0);
  }

  /** Returns a function that puts everything back as it is now, if the engine can. */
  snapshot(): (() => void) | undefined {
    const restoreEngine = this.engine.snapshot?.();
    if (!restoreEngine) return undefined;
    const restores = [restoreEngine, this.bodies.snapshot(), this.contacts.snapshot()];
    const gravity = this.#gravity;
    return () => {
      for (const restore of restores) restore();
      this.#gravity = gravity;
    };
  }

  #syncGravity(): void {
    const { x, y } = this.#world.resource(Gravity);
    if (this.#gravity && Object.is(x, this.#gravity.x) && Object.is(y, this.#gravity.y)) return;
    this.#gravity = { x, y };
    try {
      this.engine.configure(worldDefinition(this.#gravity, this.#pixelsPerMeter));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.#errors.push(error);
    }
  }
}
