// What a game offers its plugins, and what it asks of them. Each type names the other, so they share a file.

import type { PluginState } from '../state/plugin-state.ts';
import type { Checkpoint } from '../state/state-manager.ts';
import type { FrameDriver } from '../ticker/drivers.ts';
import type { System } from '../ticker/system.ts';
import type { Ticker } from '../ticker/ticker.ts';
import type { Command } from '../world/messages/command.ts';
import type { World } from '../world/world.ts';
import type { CommandFilter, InterceptOptions } from './inbox.ts';

/** A running game: its world, its ticker and its plugins. Made by `createRuntime`. */
export interface Runtime {
  /** The `name` and `version` that mark this game's saves and replays. */
  readonly name: string;
  readonly version: number;
  readonly world: World;
  readonly ticker: Ticker;
  /** How many steps have run. */
  readonly tick: number;
  /** Whether a driver is supplying frames. */
  readonly isRunning: boolean;
  /** Whether the running step belongs to `rerun`. Sounds and effects made in a step should then stay quiet. */
  readonly isRerunning: boolean;
  /** Runs exactly this many fixed steps now, paused or not, and draws nothing. */
  step(count?: number): void;
  /** Like `step`, to catch up after a rollback or to skip ahead: `isRerunning` is true, and frames get no events. */
  rerun(count?: number): void;
  /** Runs one display frame by hand: the steps due at this timestamp (milliseconds), then the frame systems. */
  frame(time: number): void;
  /** Starts frames coming. Given a driver, it changes over to that one, even while running. */
  start(driver?: FrameDriver): void;
  /** Stops frames coming, until the next `start`. To keep drawing but hold the game, set `ticker.paused`. */
  stop(): void;
  /** Queues a command for the next step. */
  send(command: Command, player?: number): void;
  /**
   * Lets a function see, add to or replace each step's commands, after those added before it. Input devices,
   * recorders and replays are built on it. Returns a function that removes it.
   */
  intercept(filter: CommandFilter, options?: InterceptOptions): () => void;
  /** Takes back the commands that wait for the next step. A load or a rollback leaves them waiting. */
  takeCommands(): readonly Command[];
  /** A digest of the simulation, as 16 hex digits. What is cosmetic or local does not count. */
  hash(): string;
  /** The whole game as bytes that open on any machine and any physics engine. */
  save(): Uint8Array<ArrayBuffer>;
  /** Replaces the game with a saved one. If the save is refused, nothing has changed. */
  load(bytes: Uint8Array | ArrayBuffer): void;
  /**
   * Remembers this moment in memory, the physics engine's inner state included. Pass a checkpoint that you have
   * done with, and its memory is reused; it cannot be rolled back to afterwards.
   */
  checkpoint(spare?: Checkpoint): Checkpoint;
  /** Returns to a checkpoint of this runtime. A checkpoint may be used any number of times. */
  rollback(checkpoint: Checkpoint): void;
  /** Sets up one more plugin, and returns its interface. */
  addPlugin<Api>(plugin: Plugin<string, Api>): Promise<Api>;
  /** Takes down the plugin of that name, if the game has it. */
  removePlugin(name: string): Promise<void>;
  /** Stops the game and frees all that its plugins hold. Calling it again does no harm. */
  destroy(): Promise<void>;
}

/**
 * The interface of each plugin by its name, which gives `requirePlugin` and `findPlugin` their types. A plugin joins
 * with `declare module 'bolide' { interface KnownPlugins { stopwatch: Stopwatch } }`.
 */
// biome-ignore lint/suspicious/noEmptyInterface: plugins add to it
export interface KnownPlugins {}

/** What a plugin is given to set itself up with. */
export interface PluginContext {
  readonly game: Runtime;
  readonly world: World;
  readonly ticker: Ticker;
  /** Aborts when the plugin is being removed, even in the middle of its set-up. */
  readonly signal: AbortSignal;
  /** Adds a system that is removed with the plugin. */
  addSystem(system: System): () => void;
  /** Registers a clean-up. They run last to first, also when set-up fails halfway. */
  onDestroy(cleanUp: () => unknown): void;
  /** Joins checkpoints and saves. */
  keepState<Kept>(state: PluginState<Kept>): void;
  /** The interface of another plugin, if the game has it. */
  findPlugin<Name extends keyof KnownPlugins>(name: Name): KnownPlugins[Name] | undefined;
  findPlugin<Api>(name: string): Api | undefined;
  /** The interface of another plugin, which must come earlier in `plugins`. */
  requirePlugin<Name extends keyof KnownPlugins>(name: Name): KnownPlugins[Name];
  requirePlugin<Api>(name: string): Api;
}

/** A feature of a game. What `setup` returns becomes the property `name` of the runtime. */
export interface Plugin<Name extends string = string, Api = unknown> {
  readonly name: Name;
  /** The options that it was made with, in which `checks()` looks for misspellings. */
  readonly options?: object;
  setup(context: PluginContext): Api | Promise<Api>;
}
