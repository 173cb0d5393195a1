import type { Command, World } from '../../../src/index.ts';
import type { Engine, EngineSnapshot, WorldDefinition } from '../engine/engine.ts';
import { TUNING } from '../engine/tuning.ts';
import type { SavedState } from '../saved-state.ts';
import { Simulation } from '../simulation.ts';
import type { EngineCache, LoadedEngine } from './engine-cache.ts';
import { SwapEngine } from './swap-command.ts';

/** Which engine runs, and the simulation on it. Loads, rollbacks and swaps all change those here. */
export class RunningEngine {
  simulation: Simulation;
  /** The version of the engines' settings. It is an older one from the start of an older replay until the next load. */
  tuning: number = TUNING;
  #nextTuning = TUNING;
  readonly #world: World;
  readonly #cache: EngineCache;
  readonly #definition: WorldDefinition;
  readonly #pixelsPerMeter: number;
  #loaded: LoadedEngine;
  /** Whether the next step is to carry a `SwapEngine`. Not in the inbox, as a rollback must take it back. */
  #isSwapUnrecorded = false;

  constructor(
    world: World,
    cache: EngineCache,
    first: LoadedEngine,
    definition: WorldDefinition,
    pixelsPerMeter: number,
  ) {
    this.#world = world;
    this.#cache = cache;
    this.#definition = definition;
    this.#pixelsPerMeter = pixelsPerMeter;
    this.#loaded = first;
    cache.keep(first);
    this.simulation = new Simulation(world, first.world, definition, pixelsPerMeter);
  }

  get engine(): Engine {
    return this.#loaded.engine;
  }

  /** Makes every body anew from its components, in an engine world that remembers nothing. */
  rebuild(state: SavedState = this.simulation.save(), next: LoadedEngine = this.#loaded): void {
    const definition =
      this.tuning === TUNING ? this.#definition : { ...this.#definition, tuning: this.tuning };
    next.world.clear();
    // It would otherwise keep its last gravity where the game's is refused.
    next.world.configure(definition);
    this.simulation = new Simulation(this.#world, next.world, definition, this.#pixelsPerMeter, state);
    this.#use(next);
  }

  /** Follows a load, which leaves no swap to record. */
  load(state: SavedState): void {
    this.tuning = this.#nextTuning;
    this.#nextTuning = TUNING;
    this.rebuild(state);
    this.#isSwapUnrecorded = false;
  }

  /** Takes on the conditions of a replay whose save is about to be loaded. */
  prepareLoad(engine: string, tuning: number): void {
    this.follow(engine);
    this.#nextTuning = tuning;
  }

  /** Changes over now, and has the next step carry a `SwapEngine`. */
  swap(next: LoadedEngine): void {
    this.rebuild(undefined, next);
    this.#isSwapUnrecorded = true;
  }

  /** Changes over to a loaded engine, unless that has just been done. */
  follow(name: string): void {
    if (name !== this.engine.name || this.simulation.hasStepped)
      this.rebuild(undefined, this.#cache.named(name));
  }

  /** A step's commands, with a `SwapEngine` first if there was a swap since the last step. */
  withSwap(commands: readonly Command[]): readonly Command[] {
    if (!this.#isSwapUnrecorded) return commands;
    this.#isSwapUnrecorded = false;
    return [SwapEngine({ engine: this.engine.name }), ...commands];
  }

  /** Returns a function that goes back to this engine as it is now, once the world has been restored. */
  checkpoint(spare?: EngineSnapshot): EngineSnapshot {
    spare?.release?.();
    const { simulation, tuning } = this;
    const loaded = this.#loaded;
    const isSwapUnrecorded = this.#isSwapUnrecorded;
    const restore = simulation.snapshot();
    const state = restore ? undefined : simulation.save();
    loaded.isCheckpointed = true;
    const rollback = (): void => {
      this.tuning = tuning;
      // A rebuild is recorded as a swap to the same engine, so that a recording repeats it.
      this.#isSwapUnrecorded = isSwapUnrecorded || !restore;
      if (restore) {
        restore();
        this.simulation = simulation;
        this.#use(loaded);
      } else this.rebuild(state, loaded);
    };
    return Object.assign(rollback, { release: restore?.release });
  }

  #use(next: LoadedEngine): void {
    if (next === this.#loaded) return;
    this.#loaded.world.clear();
    this.#loaded = next;
    this.#cache.keep(next);
  }
}
