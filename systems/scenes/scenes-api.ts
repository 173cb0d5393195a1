import type { AnyScene, Scene } from './scene.ts';

/** A scene whose bundles are on their way. */
export interface Loading {
  readonly scene: string;
  /** From 0 to 1. */
  readonly progress: number;
}

/** The options of `scenes()`. */
export interface ScenesOptions {
  /** Hears each change of `game.scenes.loading`. `loadingBar(parent)` makes one that shows it. */
  readonly onLoading?: (loading: Loading | undefined) => void;
  /** Hears of a failed load that no promise reports: one for `enterScene`, or a save. The default logs it. */
  readonly onError?: (error: unknown) => void;
}

/**
 * `game.scenes`: changes scenes from outside the simulation. A local scene changes at once. Any other changes by
 * a command, at the end of the next step. Systems that affect play use `enterScene` and its kin instead.
 */
export interface Scenes {
  /** The names of the scenes, from the bottom up. Local ones are above the others. */
  readonly stack: readonly string[];
  /** The name of the top scene. */
  readonly current: string | undefined;
  /** The load under way, if there is one. */
  readonly loading: Loading | undefined;
  /** Whether the scene is on the stack. */
  has(scene: AnyScene): boolean;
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
