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

/** The same for `game.tilemaps`. */
interface Tilemaps {
  hold(file: string): BundleHandle;
}

/** An older game may have a property `maps` of its own on a scene, so anything but a list of names is ignored. */
export const mapsOf = ({ maps }: AnyScene): readonly string[] =>
  Array.isArray(maps) && maps.every((file) => typeof file === 'string') ? maps : [];

/** Several claims as one. If one fails, all are released. */
function joined(handles: readonly BundleHandle[]): BundleHandle {
  const release = (): void => {
    for (const handle of handles) handle.release();
  };
  const ready = Promise.all(handles.map((handle) => handle.ready)).then(() => undefined);
  ready.catch(release);
  return {
    ready,
    release,
    get progress() {
      return handles.reduce((sum, { progress }) => sum + progress, 0) / handles.length;
    },
  };
}

/** Loads the bundles and maps of scenes, and follows their progress. */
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

  async settled(): Promise<void> {
    while (this.#underWay.size > 0)
      await Promise.allSettled([...this.#underWay.keys()].map(({ ready }) => ready));
  }

  /** Undefined where there is nothing to load: the scene lists nothing, or the game lacks the plugin that loads it. */
  load(scene: AnyScene): BundleHandle | undefined {
    const { name, bundles = [] } = scene;
    const onProgress = (): void => this.#tell();
    const assets = bundles.length > 0 ? this.#findPlugin<Assets>('assets') : undefined;
    const tilemaps = this.#findPlugin<Tilemaps>('tilemaps');
    const maps = mapsOf(scene).flatMap((file) => tilemaps?.hold(file) ?? []);
    for (const { ready } of maps) ready.then(onProgress, () => undefined);
    const handles = assets ? [assets.holdBundle(bundles, { onProgress }), ...maps] : maps;
    if (handles.length === 0) return undefined;
    const handle = handles.length === 1 ? handles[0] : joined(handles);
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
