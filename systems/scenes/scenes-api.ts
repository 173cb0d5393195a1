import type { Entity, PluginContext, Runtime, System, World } from '../../src/index.ts';

/** What a scene's `enter` and `leave` are given. */
export interface SceneContext<Params = void> {
  readonly world: World;
  /** The plain data that the scene was entered with. */
  readonly params: Params;
  /** The interface of one of the game's plugins, such as `tilemaps`. Throws if the game lacks it. */
  readonly requirePlugin: PluginContext['requirePlugin'];
}

/** What a scene's `setup` is given. */
export interface SceneSetup<Params = void> extends SceneContext<Params>, Pick<PluginContext, 'findPlugin'> {
  readonly game: Runtime;
  readonly scenes: ScenesApi;
  /** Aborts when the scene goes: give it to `addEventListener`. */
  readonly signal: AbortSignal;
  /** Adds a system that goes with the scene, as do the entities that it spawns. */
  addSystem(system: System): void;
  /** Registers a clean-up for when the scene goes, by leaving or by a load. They run last to first. */
  onDestroy(cleanUp: () => unknown): void;
}

/** A part of a game, such as a level or a menu. Made by `defineScene`. */
export interface Scene<Params = void> {
  /** Saves and replays know the scene by it. */
  readonly name: string;
  /** It is only seen, as a menu is: never saved or hashed, it opens while paused, and all it spawns is `Local`. */
  readonly local?: boolean;
  /** Asset bundles that load before it is entered, and are held until it goes. */
  readonly bundles?: readonly string[];
  /** Files of `tilemaps` that load before it is entered. Their images are held until it goes. */
  readonly maps?: readonly string[];
  /** Whether, as an overlay, it pauses the scenes beneath it. The default is true. */
  readonly holds?: boolean;
  /**
   * Adds its systems and its view. It runs whenever the scene appears, also by a load or a rollback, so it must
   * not change the simulation: what it spawns is `Local`.
   */
  setup?(context: SceneSetup<Params>): void;
  /** Spawns its entities. It runs once, after `setup`, and not when a load or a rollback brings the scene back. */
  enter?(context: SceneContext<Params>): void;
  /** Runs on leaving, before its entities go; not when a load or a rollback takes the scene away. */
  leave?(context: SceneContext<Params>): void;
}

/** A scene, whatever its params. */
export type AnyScene = Scene<unknown>;

/** A scene whose bundles are on their way. */
export interface SceneLoading {
  readonly scene: string;
  /** From 0 to 1. */
  readonly progress: number;
}

/** The options of `scenes()`. */
export interface ScenesOptions {
  /** Hears each change of `game.scenes.loading`. `loadingBar(parent)` makes one that shows it. */
  readonly onLoading?: (loading: SceneLoading | undefined) => void;
  /** Hears of a failed load that no promise reports: one for `enterScene`, or a save. The default logs it. */
  readonly onError?: (error: unknown) => void;
}

/**
 * `game.scenes`: changes scenes from outside the simulation. A local scene changes at once. Any other changes by
 * a command, at the end of the next step. Systems that affect play use `enterScene` and its kin instead.
 */
export interface ScenesApi {
  /** The names of the scenes, from the bottom up. Local ones are above the others. */
  readonly stack: readonly string[];
  /** The name of the top scene. */
  readonly current: string | undefined;
  /** The load under way, if there is one. */
  readonly loading: SceneLoading | undefined;
  /** Resolves when no load is under way, however they have ended. A test that steps by hand awaits it, then steps on. */
  loaded(): Promise<void>;
  /** Whether the scene is on the stack. */
  has(scene: AnyScene): boolean;
  /**
   * Whether an overlay pauses the scene that owns an entity, or will from the end of the running step. That scene's
   * systems would miss an event that is emitted now, so timers and tweens wait while it is true.
   */
  isPaused(entity: Entity): boolean;
  /**
   * Loads a scene's bundles, then leaves every scene for it. It resolves once loading is over: to false if a
   * later call overtook it. Then, or if it rejects, the scenes are as they were.
   */
  enter<Params>(scene: Scene<Params>, ...params: ParamsOf<Params>): Promise<boolean>;
  /** As `enter`, but puts the scene on top of the others. One that is on the stack already stays as it is. */
  overlay<Params>(scene: Scene<Params>, ...params: ParamsOf<Params>): Promise<boolean>;
  /** Leaves a scene, or calls off its load. The default is the top scene. */
  leave(scene?: AnyScene): void;
}

/** The argument that a scene is entered with, if it takes one. */
export type ParamsOf<Params> = undefined extends Params
  ? [params?: NoInfer<Params>]
  : [params: NoInfer<Params>];
