import type { PluginState } from '../state/plugin-state.ts';
import { type Checkpoint, type SaveOptions, StateManager } from '../state/state-manager.ts';
import { defaultDriver, type FrameDriver } from '../ticker/drivers.ts';
import type { SystemError } from '../ticker/system.ts';
import { Ticker } from '../ticker/ticker.ts';
import { checkRange } from '../world/check-arguments.ts';
import { MAX_ENTITIES } from '../world/entities/entity.ts';
import { type Command, checkPlayer } from '../world/messages/command.ts';
import { describe } from '../world/plain-data.ts';
import { World } from '../world/world.ts';
import { WorldState } from '../world/world-state.ts';
import { ErrorReporter } from './error-reporter.ts';
import type { CommandFilter, InterceptOptions } from './inbox.ts';
import { Loop } from './loop.ts';
import { PluginHost } from './plugin-host.ts';
import type { Plugin, Runtime } from './runtime.ts';

/** How a runtime keeps time and treats errors. Everything has a default. */
export interface RuntimeSettings extends SaveOptions {
  /** Seeds `world.random`. The default is 1, so a game is the same each time until you choose otherwise. */
  readonly seed?: number;
  /** Fixed steps a second. The default is 60. */
  readonly stepRate?: number;
  /** Where `start` gets its frames. The default is `requestAnimationFrame`, or a timer where there is none. */
  readonly driver?: FrameDriver;
  /** @deprecated It has no effect: columns are as fast at any size. */
  readonly expectedEntities?: number;
  /**
   * Gets what systems throw, once their step or frame has run to its end; the game goes on unless you stop it.
   * Without it, `step` and `frame` throw, and a started game logs to the console.
   */
  readonly onError?: (error: SystemError) => void;
}

/** What a game's plugins keep, for the kernel's free functions: a game that imports none does not download them. */
export let pluginStatesOf: (game: Runtime) => ReadonlyMap<string, PluginState>;

/** For `checks`: what a game was made with, and the plugins that it has now. */
export let setUpOf: (game: Runtime) => { settings: RuntimeSettings; plugins: readonly Plugin[] };

/** For controllers that run a game's steps themselves. */
export let internalsOf: (game: Runtime) => { loop: Loop; states: StateManager };

/** The one implementation of `Runtime`, whose members are documented there. */
export class RunningGame implements Runtime {
  readonly name: string;
  readonly version: number;
  readonly world: World;
  readonly ticker: Ticker;
  readonly #settings: RuntimeSettings;
  readonly #state: WorldState;
  readonly #loop: Loop;
  readonly #plugins: PluginHost;
  readonly #states: StateManager;
  #driver: FrameDriver;
  #stopDriver: (() => void) | undefined;
  #destruction: Promise<void> | undefined;

  static {
    pluginStatesOf = (game) => (game as RunningGame).#plugins.states;
    internalsOf = (game) => ({ loop: (game as RunningGame).#loop, states: (game as RunningGame).#states });
    setUpOf = (game) => ({
      settings: (game as RunningGame).#settings,
      plugins: (game as RunningGame).#plugins.plugins,
    });
  }

  constructor(settings: RuntimeSettings) {
    const { name = '', version = 1, migrate } = settings;
    if (typeof name !== 'string' || !Number.isSafeInteger(version) || version < 0) {
      throw new TypeError(
        `The game is ${describe(name)}, version ${describe(version)}; give a string and a whole number.`,
      );
    }
    this.#settings = settings;
    this.name = name;
    this.version = version;
    const stepRate = checkRange('stepRate', settings.stepRate ?? 60, 1, 1000);
    checkRange('expectedEntities', settings.expectedEntities ?? 0, 0, MAX_ENTITIES);
    this.#state = new WorldState(settings.seed ?? 1);
    this.world = new World(this.#state);
    this.#loop = new Loop(this.#state, this.world, stepRate, new ErrorReporter(settings.onError));
    this.ticker = new Ticker(this.#loop.schedule, this.#loop.clock);
    this.#plugins = new PluginHost(this);
    this.#states = new StateManager(this.#state, this.#plugins.states, { name, version, stepRate }, migrate);
    this.#driver = settings.driver ?? defaultDriver(stepRate);
  }

  get tick(): number {
    return this.#state.tick;
  }

  get isRunning(): boolean {
    return this.#stopDriver !== undefined;
  }

  get isRerunning(): boolean {
    const { phase } = this.#state;
    phase.effects?.noteGuard();
    return phase.isRerunning;
  }

  step(count = 1): void {
    this.#checkSteps('step', count);
    this.#loop.step(count);
  }

  rerun(count = 1): void {
    this.#checkSteps('rerun', count);
    this.#loop.rerun(count);
  }

  frame(time: number): void {
    this.#checkUsable('frame');
    if (this.#state.phase.kind !== 'idle')
      throw new Error('game.frame was called by a system; call it from outside.');
    if (!Number.isFinite(time))
      throw new RangeError(`game.frame got ${describe(time)}; pass a time in milliseconds.`);
    this.#loop.frame(time, true);
  }

  start(driver: FrameDriver = this.#driver): void {
    this.#checkUsable('start');
    if (this.isRunning && driver === this.#driver) return;
    const stopDriver = driver.start((time) => this.#loop.frame(time, false));
    this.stop();
    this.#stopDriver = stopDriver;
    this.#driver = driver;
    this.#loop.clock.restart();
  }

  stop(): void {
    this.#stopDriver?.();
    this.#stopDriver = undefined;
  }

  send(command: Command, player: number = command?.player): void {
    if (typeof command?.values !== 'object') {
      throw new TypeError(`game.send got ${describe(command)}; pass a command with its values: Fire().`);
    }
    this.#loop.inbox.put({ ...command, player: checkPlayer(player) });
  }

  intercept(filter: CommandFilter, options: InterceptOptions = {}): () => void {
    return this.#loop.inbox.addFilter(filter, options);
  }

  takeCommands(): readonly Command[] {
    return this.#loop.inbox.drain();
  }

  hash(): string {
    return this.#states.hash();
  }

  save(): Uint8Array<ArrayBuffer> {
    this.#checkBetweenSteps('save');
    return this.#states.save();
  }

  load(bytes: Uint8Array | ArrayBuffer): void {
    this.#checkBetweenSteps('load');
    this.#states.load(bytes);
    this.#loop.showLatest();
  }

  checkpoint(spare?: Checkpoint): Checkpoint {
    this.#checkBetweenSteps('checkpoint');
    return this.#states.checkpoint(spare);
  }

  rollback(checkpoint: Checkpoint): void {
    this.#checkBetweenSteps('rollback');
    this.#states.rollback(checkpoint);
    this.#loop.showLatest();
  }

  async addPlugin<Api>(plugin: Plugin<string, Api>): Promise<Api> {
    this.#checkUsable('addPlugin');
    return this.#plugins.install(plugin);
  }

  removePlugin(name: string): Promise<void> {
    return this.#plugins.remove([name]);
  }

  destroy(): Promise<void> {
    this.stop();
    for (const entry of this.#loop.schedule.entries) this.#loop.schedule.remove(entry);
    this.#destruction ??= this.#plugins.remove();
    return this.#destruction;
  }

  #checkUsable(method: string): void {
    if (this.#destruction) throw new Error(`game.${method} was called after destroy; create a new runtime.`);
  }

  #checkSteps(method: string, count: number): void {
    this.#checkBetweenSteps(method);
    if (!Number.isSafeInteger(count) || count < 0) {
      throw new RangeError(`game.${method} got ${describe(count)}; pass a whole number of steps, 0 or more.`);
    }
  }

  #checkBetweenSteps(method: string): void {
    this.#checkUsable(method);
    if (this.#state.phase.kind === 'step') {
      throw new Error(
        `game.${method} was called during a step; call it from a frame system, or from outside.`,
      );
    }
  }
}
