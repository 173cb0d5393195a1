import type { Command, World } from '../../src/index.ts';
import type { Engine, EngineSnapshot, WorldDefinition } from './engine.ts';
import type { EngineShelf, Loaded } from './engine-shelf.ts';
import type { Handover } from './handover.ts';
import { Simulation } from './simulation.ts';
import { SwapEngine } from './swap-engine.ts';

/** Which engine runs, and the simulation on it. Loads, rollbacks and swaps all change those here. */
export class RunningEngine {
  simulation: Simulation;
  readonly #world: World;
  readonly #shelf: EngineShelf;
  readonly #definition: WorldDefinition;
  readonly #pixelsPerMeter: number;
  #loaded: Loaded;
  /** Whether the next step is to carry a `SwapEngine`. Not in the inbox, as a rollback must take it back. */
  #isSwapUntold = false;

  constructor(
    world: World,
    shelf: EngineShelf,
    first: Loaded,
    definition: WorldDefinition,
    pixelsPerMeter: number,
  ) {
    this.#world = world;
    this.#shelf = shelf;
    this.#definition = definition;
    this.#pixelsPerMeter = pixelsPerMeter;
    this.#loaded = first;
    shelf.keep(first);
    this.simulation = new Simulation(world, first.world, pixelsPerMeter);
  }

  get engine(): Engine {
    return this.#loaded.engine;
  }

  /** Makes every body anew from its components, in an engine world that remembers nothing. */
  rebuild(handover: Handover = this.simulation.handover(), next: Loaded = this.#loaded): void {
    next.world.clear();
    // It would otherwise keep its last gravity where the game's is refused.
    next.world.configure(this.#definition);
    this.simulation = new Simulation(this.#world, next.world, this.#pixelsPerMeter, handover);
    this.#use(next);
  }

  /** Follows a load, which leaves no swap to tell of. */
  load(handover: Handover): void {
    this.rebuild(handover);
    this.#isSwapUntold = false;
  }

  /** Changes over now, and has the next step tell of it. */
  swap(next: Loaded): void {
    this.rebuild(undefined, next);
    this.#isSwapUntold = true;
  }

  /** Changes over to a loaded engine, unless that has just been done. */
  follow(name: string): void {
    if (name !== this.engine.name || this.simulation.hasStepped)
      this.rebuild(undefined, this.#shelf.named(name));
  }

  /** A step's commands, after that of any swap since the last. */
  tell(commands: readonly Command[]): readonly Command[] {
    if (!this.#isSwapUntold) return commands;
    this.#isSwapUntold = false;
    return [SwapEngine({ engine: this.engine.name }), ...commands];
  }

  /** Returns a function that goes back to this engine as it is now, once the world has been restored. */
  checkpoint(spare?: EngineSnapshot): EngineSnapshot {
    spare?.release?.();
    const { simulation } = this;
    const loaded = this.#loaded;
    const isSwapUntold = this.#isSwapUntold;
    const restore = simulation.snapshot();
    const handover = restore ? undefined : simulation.handover();
    loaded.isCheckpointed = true;
    const rollback = (): void => {
      // A rebuild is told as a swap to the same engine, so that a recording repeats it.
      this.#isSwapUntold = isSwapUntold || !restore;
      if (restore) {
        restore();
        this.simulation = simulation;
        this.#use(loaded);
      } else this.rebuild(handover, loaded);
    };
    return Object.assign(rollback, { release: restore?.release });
  }

  #use(next: Loaded): void {
    if (next === this.#loaded) return;
    this.#loaded.world.clear();
    this.#loaded = next;
    this.#shelf.keep(next);
  }
}
