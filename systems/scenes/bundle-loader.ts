import type { PluginContext } from '../../src/index.ts';
import type { AnyScene, SceneLoading, ScenesOptions } from './scenes-api.ts';

/** A claim on a scene's bundles. `ready` resolves on release too. */
export interface BundleHandle {
  readonly ready: Promise<void>;
  readonly progress: number;
  release(): void;
}

/** The part of `game.assets` that scenes use. Its own type would bring Pixi into a headless game. */
interface Assets {
  holdBundle(bundles: readonly string[], options: { onProgress(): void }): BundleHandle;
}

/** Loads the bundles of scenes, and follows their progress. */
export class BundleLoader {
  readonly #findPlugin: PluginContext['findPlugin'];
  readonly #onLoading: ScenesOptions['onLoading'];
  readonly #underWay = new Map<BundleHandle, string>();
  #told: SceneLoading | undefined;

  constructor({ findPlugin }: PluginContext, { onLoading }: ScenesOptions) {
    this.#findPlugin = findPlugin;
    this.#onLoading = onLoading;
  }

  /** The latest load that is under way. */
  get loading(): SceneLoading | undefined {
    const latest = [...this.#underWay].findLast(([{ progress }]) => progress < 1);
    return latest && { scene: latest[1], progress: latest[0].progress };
  }

  /** Undefined where there is nothing to load: the scene has no bundles, or the game no `assets` plugin. */
  load({ name, bundles = [] }: AnyScene): BundleHandle | undefined {
    if (bundles.length === 0) return undefined;
    const handle = this.#findPlugin<Assets>('assets')?.holdBundle(bundles, {
      onProgress: () => this.#tell(),
    });
    if (!handle) return undefined;
    const end = (): void => {
      this.#underWay.delete(handle);
      this.#tell();
    };
    this.#underWay.set(handle, name);
    handle.ready.then(end, end);
    this.#tell();
    return handle;
  }

  #tell(): void {
    const { loading } = this;
    if (loading?.scene === this.#told?.scene && loading?.progress === this.#told?.progress) return;
    this.#told = loading;
    this.#onLoading?.(loading);
  }
}
