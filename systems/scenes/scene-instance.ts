import { InScene } from '../../components/index.ts';
import { type ComponentInit, Local, type PluginContext } from '../../src/index.ts';
import { spawnWith } from '../../src/plugin-kit/index.ts';
import type { BundleHandle, BundleLoader } from './bundle-loader.ts';
import type { AnyScene, SceneContext, ScenesApi } from './scenes-api.ts';
import type { StackEntry } from './state.ts';

/** What all the scenes of a game share. */
export interface SharedContext {
  readonly context: PluginContext;
  readonly api: ScenesApi;
  readonly bundles: BundleLoader;
  readonly onError: (error: unknown) => void;
  /** The scene whose code is running. */
  running?: SceneInstance;
}

/** Runs every job, whatever the others throw, and then throws the first error. */
export function runAll(jobs: readonly (() => unknown)[]): void {
  const errors: unknown[] = [];
  for (const job of jobs) {
    try {
      job();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}

/** A scene on the stack, with all that is not saved: its systems, its `Local` entities and its bundles. */
export class SceneInstance {
  readonly scene: AnyScene;
  readonly visit: StackEntry;
  /** Whether an overlay pauses it. */
  isPaused = false;
  readonly #shared: SharedContext;
  readonly #handle: BundleHandle | undefined;
  readonly #abort = new AbortController();
  readonly #cleanUps: (() => unknown)[] = [];
  readonly #ownedInits: readonly ComponentInit[];
  readonly #viewInits: readonly ComponentInit[];

  /** It claims the bundles at once. Make it before the old scene goes, so that the bundles they share stay loaded. */
  constructor(shared: SharedContext, scene: AnyScene, visit: StackEntry) {
    this.#shared = shared;
    this.scene = scene;
    this.visit = visit;
    this.#viewInits = [InScene({ name: scene.name }), Local()];
    this.#ownedInits = scene.local ? this.#viewInits : this.#viewInits.slice(0, 1);
    this.#handle = shared.bundles.load(scene);
    this.#handle?.ready.catch(shared.onError);
  }

  /** Aborts when it goes. */
  get signal(): AbortSignal {
    return this.#abort.signal;
  }

  /** Whether it pauses the scenes beneath it. */
  get pausesBelow(): boolean {
    return this.visit.action === 'overlay' && this.scene.holds !== false;
  }

  setUp(): void {
    const { game, findPlugin, addSystem } = this.#shared.context;
    const { signal } = this.#abort;
    const onDestroy = (cleanUp: () => unknown): void => {
      if (signal.aborted) cleanUp();
      else this.#cleanUps.push(cleanUp);
    };
    // A paused level is still drawn, but a paused menu, which works in its frames, must not take input.
    const own =
      <Context>(method: (context: Context) => void, canPause: boolean | undefined) =>
      (context: Context) => {
        if (canPause && this.isPaused) return;
        // An async system's promise goes on to the ticker, which reports its rejection.
        return this.#run(this.#ownedInits, () => method(context));
      };
    this.#run(this.#viewInits, () =>
      this.scene.setup?.({
        ...this.#context(),
        game,
        scenes: this.#shared.api,
        signal,
        findPlugin,
        onDestroy,
        addSystem: (system) => {
          const { name, priority } = system;
          const step = system.step && own(system.step.bind(system), true);
          const frame = system.frame && own(system.frame.bind(system), this.scene.local);
          onDestroy(addSystem({ name, priority, step, frame }));
        },
      }),
    );
  }

  enter(): void {
    if (this.#abort.signal.aborted) return;
    this.#run(this.#ownedInits, () => this.scene.enter?.(this.#context()));
  }

  /** Takes the scene away with all its entities. What its `leave` spawns belongs to no scene. */
  leave(): void {
    const { world } = this.#shared.context;
    const leave = (): void => this.scene.leave?.(this.#context());
    runAll([() => spawnWith(world, this.#ownedInits.slice(1), leave), () => this.discard()]);
  }

  /** As `leave`, without telling the scene. */
  discard(): void {
    runAll([() => this.dispose(), () => this.#despawn(!this.scene.local)]);
  }

  /** Takes the scene away, but leaves the simulation as it is. */
  dispose(): void {
    this.#abort.abort();
    runAll([
      ...this.#cleanUps.splice(0).reverse(),
      () => this.#despawn(false),
      () => this.#handle?.release(),
    ]);
  }

  #context(): SceneContext<unknown> {
    const { world, requirePlugin } = this.#shared.context;
    return { world, params: this.visit.params[0], requirePlugin };
  }

  #run(inits: readonly ComponentInit[], action: () => unknown): unknown {
    let result: unknown;
    const outer = this.#shared.running;
    this.#shared.running = this;
    try {
      result = spawnWith(this.#shared.context.world, inits, action);
    } finally {
      this.#shared.running = outer;
    }
    // A menu's system may leave its own scene, and spawn something afterwards.
    if (this.#abort.signal.aborted && !this.#shared.api.has(this.scene)) this.#despawn(false);
    return result;
  }

  #despawn(sharedToo: boolean): void {
    const { world } = this.#shared.context;
    for (const entity of sharedToo ? world.query(InScene) : world.query(InScene, Local)) {
      if (world.get(entity, InScene).name === this.scene.name) world.despawn(entity);
    }
  }
}

/** Marks as paused each scene that has a pausing overlay somewhere above it. */
export function markPaused(instances: readonly SceneInstance[]): void {
  const top = instances.findLastIndex((instance) => instance.pausesBelow);
  for (const [index, instance] of instances.entries()) instance.isPaused = index < top;
}
