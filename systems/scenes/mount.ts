import { type ComponentInit, Local, type PluginContext } from '../../src/index.ts';
import { spawnWith } from '../../src/plugin-kit/index.ts';
import type { Bundles, Hold } from './bundles.ts';
import type { AnyScene, ScenesApi } from './scenes-api.ts';
import { InScene, type Visit } from './state.ts';

/** What all the scenes of a game share. */
export interface Stage {
  readonly context: PluginContext;
  readonly api: ScenesApi;
  readonly bundles: Bundles;
  readonly onError: (error: unknown) => void;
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

/** All of a scene that no save holds: its systems, its `Local` entities and its hold on its bundles. */
export class Mount {
  readonly scene: AnyScene;
  readonly visit: Visit;
  /** Whether an overlay holds it still. */
  isHeld = false;
  readonly #stage: Stage;
  readonly #hold: Hold | undefined;
  readonly #abort = new AbortController();
  readonly #cleanUps: (() => unknown)[] = [];
  readonly #owned: readonly ComponentInit[];
  readonly #seen: readonly ComponentInit[];

  /** It holds the bundles at once: make it before the old scene goes, and what they share stays loaded. */
  constructor(stage: Stage, scene: AnyScene, visit: Visit) {
    this.#stage = stage;
    this.scene = scene;
    this.visit = visit;
    this.#seen = [InScene({ name: scene.name }), Local()];
    this.#owned = scene.local ? this.#seen : this.#seen.slice(0, 1);
    this.#hold = stage.bundles.hold(scene);
    this.#hold?.ready.catch(stage.onError);
  }

  /** Whether it holds still the scenes beneath it. */
  get holds(): boolean {
    return this.visit.action === 'overlay' && this.scene.holds !== false;
  }

  setUp(): void {
    const { game, world, findPlugin, addSystem } = this.#stage.context;
    const { signal } = this.#abort;
    const onDestroy = (cleanUp: () => unknown): void => {
      if (signal.aborted) cleanUp();
      else this.#cleanUps.push(cleanUp);
    };
    // A held level is still drawn, but a held menu, which lives in its frames, must not take input.
    const own =
      <Context>(method: (context: Context) => void, waits: boolean | undefined) =>
      (context: Context) => {
        if (!(waits && this.isHeld)) this.#run(this.#owned, () => method(context));
      };
    this.#run(this.#seen, () =>
      this.scene.setup?.({
        game,
        world,
        params: this.visit.params[0],
        scenes: this.#stage.api,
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
    const { world } = this.#stage.context;
    this.#run(this.#owned, () => this.scene.enter?.({ world, params: this.visit.params[0] }));
  }

  /** Takes the scene away with all its entities. What its `leave` spawns belongs to no scene. */
  leave(): void {
    const { world } = this.#stage.context;
    const leave = (): void => this.scene.leave?.({ world, params: this.visit.params[0] });
    runAll([() => spawnWith(world, this.#owned.slice(1), leave), () => this.discard()]);
  }

  /** As `leave`, without telling the scene. */
  discard(): void {
    runAll([() => this.takeDown(), () => this.#despawn(!this.scene.local)]);
  }

  /** Takes the scene away, but leaves the simulation as it is. */
  takeDown(): void {
    this.#abort.abort();
    runAll([...this.#cleanUps.splice(0).reverse(), () => this.#despawn(false), () => this.#hold?.release()]);
  }

  #run(inits: readonly ComponentInit[], action: () => void): void {
    spawnWith(this.#stage.context.world, inits, action);
    // A menu's system may leave its own scene, and spawn something afterwards.
    if (this.#abort.signal.aborted && !this.#stage.api.has(this.scene)) this.#despawn(false);
  }

  #despawn(sharedToo: boolean): void {
    const { world } = this.#stage.context;
    for (const entity of sharedToo ? world.query(InScene) : world.query(InScene, Local)) {
      if (world.get(entity, InScene).name === this.scene.name) world.despawn(entity);
    }
  }
}

/** Marks as held each scene that has an overlay which holds somewhere above it. */
export function markHeld(mounts: readonly Mount[]): void {
  const top = mounts.findLastIndex((mount) => mount.holds);
  for (const [index, mount] of mounts.entries()) mount.isHeld = index < top;
}
