import type { System } from '../ticker/system.ts';
import type { Ticker } from '../ticker/ticker.ts';
import type { Command } from '../world/command.ts';
import type { World } from '../world/world.ts';
import type { Runtime } from './runtime.ts';

/**
 * How a plugin takes part in checkpoints and saves. Components and resources need none of this; it is for what
 * a plugin derives from them, such as an engine's bodies. `rollback` and `load` run once the world is restored.
 */
export interface PluginState<Kept = unknown> {
  /**
   * Returns whatever `rollback` will need. It stays in memory, and may be rolled back to many times. `spare` is
   * an earlier result that nobody will roll back to again, so its memory may be written over.
   */
  checkpoint?(spare?: Kept): Kept;
  /** Without it, or for a checkpoint older than the plugin, `load` is called with no data. */
  rollback?(kept: Kept): void;
  /** Returns plain data to be written into a save. */
  save?(): unknown;
  /**
   * Gets what `save` returned, or undefined. It comes from a file: check it, and ignore what does not fit. If it
   * throws, the save is refused and the game is rolled back to the moment before.
   */
  load?(saved: unknown): void;
  /** Returns, as plain data, what a replay from this moment must start with but a save leaves out. */
  conditions?(): unknown;
  /**
   * Gets ready for a replay, changing nothing: checks what `conditions` returned then (or undefined), loads all
   * that the replay's commands will need, and throws if it cannot be played. The function that it may return puts
   * the conditions in place at once; it is called before each load of the replay's save.
   */
  prepare?(
    conditions: unknown,
    commands: readonly Command[],
  ): (() => void) | undefined | Promise<(() => void) | undefined>;
}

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
  findPlugin<Api>(name: string): Api | undefined;
  /** The interface of another plugin, which must come earlier in `plugins`. */
  requirePlugin<Api>(name: string): Api;
}

/** A feature of a game. What `setup` returns becomes the property `name` of the runtime. */
export interface Plugin<Name extends string = string, Api = unknown> {
  readonly name: Name;
  setup(context: PluginContext): Api | Promise<Api>;
}

/** Returns the plugin as it is, with its name and interface inferred so that `game[name]` has a type. */
export const definePlugin = <const Name extends string, Api>(plugin: Plugin<Name, Api>): Plugin<Name, Api> =>
  plugin;

type ApiOf<P extends Plugin> = Awaited<ReturnType<P['setup']>>;

/** The properties that a list of plugins gives a runtime. */
export type PluginApis<P extends Plugin> = {
  readonly [Each in P as string extends Each['name'] ? never : Each['name']]: ApiOf<Each>;
};
