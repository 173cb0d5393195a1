import { sceneFinders } from '../../components/for-plugins.ts';
import { InScene } from '../../components/index.ts';
import { type Entity, Local, type PluginContext } from '../../src/index.ts';
import { type BundleHandle, BundleLoader } from './bundle-loader.ts';
import { checkScene } from './define-scene.ts';
import { InstanceStack } from './instance-stack.ts';
import { runAll, type SharedContext } from './scene-instance.ts';
import type { AnyScene, SceneLoading, ScenesApi, ScenesOptions } from './scenes-api.ts';
import { SimulatedScenes } from './simulated-scenes.ts';
import { type Change, ChangeScene, changeOf } from './state.ts';

/** A scene that `enter` or `overlay` is loading. */
interface PendingScene {
  readonly name: string;
  readonly handle: BundleHandle;
}

/** Changes scenes from outside the simulation: local ones at once, and the others by command. */
export class SceneManager implements ScenesApi {
  readonly simulated: SimulatedScenes;
  readonly #local: InstanceStack;
  readonly #context: PluginContext;
  readonly #bundles: BundleLoader;
  readonly #pending = new Set<PendingScene>();
  /** The bundles of commands that no step has read yet; undefined for a command with none. */
  readonly #sent: (BundleHandle | undefined)[] = [];
  /** While a local overlay pauses the ticker: whether it was paused before. */
  #wasPaused: boolean | undefined;

  constructor(context: PluginContext, scenes: readonly AnyScene[], options: ScenesOptions) {
    this.#context = context;
    this.#bundles = new BundleLoader(context, options);
    const shared: SharedContext = {
      context,
      api: this,
      bundles: this.#bundles,
      onError: options.onError ?? console.error,
    };
    this.simulated = new SimulatedScenes(shared, scenes);
    this.#local = new InstanceStack(shared, () => this.#followPause());
    sceneFinders.set(context.world, (name) => {
      const all = [...this.simulated.stack.instances, ...this.#local.instances];
      if (name !== undefined) return all.find(({ scene }) => scene.name === name)?.signal;
      return (shared.running ?? all.findLast(({ visit }) => visit.action === 'enter'))?.signal;
    });
  }

  get stack(): readonly string[] {
    return [...this.simulated.stack.instances, ...this.#local.instances].map(({ scene }) => scene.name);
  }

  get current(): string | undefined {
    return (this.#local.instances.at(-1) ?? this.simulated.stack.instances.at(-1))?.scene.name;
  }

  get loading(): SceneLoading | undefined {
    return this.#bundles.loading;
  }

  loaded(): Promise<void> {
    return this.#bundles.settled();
  }

  has({ name }: AnyScene): boolean {
    return this.#local.has(name) || this.simulated.stack.has(name);
  }

  isPaused(entity: Entity): boolean {
    const { world } = this.#context;
    if (!world.has(entity, InScene)) return false;
    const { name } = world.get(entity, InScene);
    const instance = this.simulated.stack.find(name);
    if (instance) return instance.isPaused || this.simulated.isOverlayDue;
    // Local scenes are not in a replay, so they must not decide anything about a simulated entity.
    return world.has(entity, Local) && this.#local.find(name)?.isPaused === true;
  }

  enter(scene: AnyScene, params?: unknown): Promise<boolean> {
    return this.#open('enter', scene, params);
  }

  overlay(scene: AnyScene, params?: unknown): Promise<boolean> {
    return this.#open('overlay', scene, params);
  }

  leave(scene?: AnyScene): void {
    if (scene !== undefined) checkScene(scene);
    const name = scene?.name ?? '';
    this.#cancelLoads((entry) => entry.name === name);
    if (scene ? scene.local : this.#local.instances.length > 0) this.#local.leave(name);
    else if (this.#hasSimulatedScene) this.#send(changeOf('leave', name));
  }

  /** After a step: the scenes that its commands entered have their own handles on the bundles by now. */
  endStep(): void {
    while (this.#sent.length > 0) this.#sent.pop()?.release();
  }

  destroy(): void {
    this.#cancelLoads(() => true);
    this.endStep();
    runAll([
      () => this.#local.restore([], (name) => this.simulated.named(name)),
      () => this.simulated.destroy(),
    ]);
    this.#followPause();
  }

  /** Whether there is, or may be by the next step's end, a scene that affects play. */
  get #hasSimulatedScene(): boolean {
    return this.simulated.isInUse || this.#sent.length > 0;
  }

  async #open(action: 'enter' | 'overlay', scene: AnyScene, params: unknown): Promise<boolean> {
    this.#check(scene);
    const change = changeOf(action, scene.name, params);
    const handle = this.#bundles.load(scene);
    this.#cancelLoads(({ name }) => action === 'enter' || name === scene.name);
    if (handle) {
      const entry = { name: scene.name, handle };
      this.#pending.add(entry);
      try {
        await handle.ready;
        if (!this.#pending.has(entry)) return false;
      } finally {
        this.#pending.delete(entry);
      }
    }
    if (scene.local) {
      if (action === 'enter' && this.#hasSimulatedScene) this.#send(changeOf('clear'));
      runAll([() => this.#local.push(scene, { ...change, ticket: 0 }), () => handle?.release()]);
    } else {
      this.#send(change, handle);
      if (action === 'enter') this.#local.clear();
    }
    return true;
  }

  #check(scene: AnyScene): void {
    checkScene(scene);
    if (this.#context.signal.aborted) throw new Error('Cannot change scenes: the game has been destroyed.');
    const listed = scene.local ? this.simulated.find(scene.name) : this.simulated.named(scene.name);
    if (listed && listed !== scene) throw new Error(`Two scenes are named "${scene.name}"; rename one.`);
  }

  #cancelLoads(isOvertaken: (entry: PendingScene) => boolean): void {
    for (const entry of this.#pending)
      if (isOvertaken(entry) && this.#pending.delete(entry)) entry.handle.release();
  }

  #send(change: Change, handle?: BundleHandle): void {
    this.#context.game.send(ChangeScene(change));
    this.#sent.push(handle);
  }

  #followPause(): void {
    const { ticker } = this.#context;
    const isPaused = this.#local.instances.some(({ pausesBelow }) => pausesBelow);
    if (isPaused === (this.#wasPaused !== undefined)) return;
    const wasPaused = ticker.paused;
    ticker.paused = this.#wasPaused ?? true;
    this.#wasPaused = isPaused ? wasPaused : undefined;
  }
}
