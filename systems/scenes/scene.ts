import type { PluginContext, Runtime, System, World } from '../../src/index.ts';
import type { Scenes } from './scenes-api.ts';

/** What a scene's `enter` and `leave` are given. */
export interface SceneContext<Params = void> {
  readonly world: World;
  /** The plain data that the scene was entered with. */
  readonly params: Params;
}

/** What a scene's `setup` is given. */
export interface SceneSetup<Params = void> extends SceneContext<Params>, Pick<PluginContext, 'findPlugin'> {
  readonly game: Runtime;
  readonly scenes: Scenes;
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
  /** Whether, as an overlay, it holds still what is beneath it. The default is true. */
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

/** Throws unless this is a scene. */
export function checkScene(scene: AnyScene): void {
  if (typeof scene !== 'object' || typeof scene?.name !== 'string' || scene.name === '') {
    throw new TypeError('Expected a scene with a name; make one with defineScene({ name: "level" }).');
  }
  if (!Array.isArray(scene.bundles ?? [])) {
    throw new TypeError(`The bundles of scene "${scene.name}" are no list; write bundles: ['level'].`);
  }
}

/** Defines a scene. For one that is entered with plain data, give its type: `defineScene<{ number: number }>`. */
export function defineScene<Params = void>(scene: Scene<Params>): Scene<Params> {
  checkScene(scene);
  return scene;
}
