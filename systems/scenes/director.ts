import type { PluginContext } from '../../src/index.ts';
import { Bundles, type Hold } from './bundles.ts';
import { checkScene } from './define-scene.ts';
import { runAll } from './mount.ts';
import { PlayScenes } from './play-scenes.ts';
import type { AnyScene, SceneLoading, ScenesApi, ScenesOptions } from './scenes-api.ts';
import { Stack } from './stack.ts';
import { type Change, ChangeScene, changeOf } from './state.ts';

/** A scene that `enter` or `overlay` is loading. */
interface Wait {
  readonly name: string;
  readonly hold: Hold;
}

/** Changes scenes from outside the simulation: local ones at once, and the others by command. */
export class Director implements ScenesApi {
  readonly play: PlayScenes;
  readonly #local: Stack;
  readonly #context: PluginContext;
  readonly #bundles: Bundles;
  readonly #waits = new Set<Wait>();
  /** The holds for commands that no step has read yet; undefined for a command with none. */
  readonly #sent: (Hold | undefined)[] = [];
  /** While a local overlay pauses the ticker: whether it was paused before. */
  #wasPaused: boolean | undefined;

  constructor(context: PluginContext, scenes: readonly AnyScene[], options: ScenesOptions) {
    this.#context = context;
    this.#bundles = new Bundles(context, options);
    const stage = { context, api: this, bundles: this.#bundles, onError: options.onError ?? console.error };
    this.play = new PlayScenes(stage, scenes);
    this.#local = new Stack(stage, () => this.#followPause());
  }

  get stack(): readonly string[] {
    return [...this.play.stack.mounts, ...this.#local.mounts].map(({ scene }) => scene.name);
  }

  get current(): string | undefined {
    return (this.#local.mounts.at(-1) ?? this.play.stack.mounts.at(-1))?.scene.name;
  }

  get loading(): SceneLoading | undefined {
    return this.#bundles.loading;
  }

  has({ name }: AnyScene): boolean {
    return this.#local.has(name) || this.play.stack.has(name);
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
    this.#callOff((wait) => wait.name === name);
    if (scene ? scene.local : this.#local.mounts.length > 0) this.#local.leave(name);
    else if (this.#isPlaying) this.#send(changeOf('leave', name));
  }

  /** After a step: the scenes that its commands entered have holds of their own by now. */
  endStep(): void {
    while (this.#sent.length > 0) this.#sent.pop()?.release();
  }

  destroy(): void {
    this.#callOff(() => true);
    this.endStep();
    runAll([() => this.#local.restore([], (name) => this.play.named(name)), () => this.play.destroy()]);
    this.#followPause();
  }

  /** Whether there is, or may be by the next step's end, a scene that affects play. */
  get #isPlaying(): boolean {
    return this.play.isInUse || this.#sent.length > 0;
  }

  async #open(action: 'enter' | 'overlay', scene: AnyScene, params: unknown): Promise<boolean> {
    this.#check(scene);
    const change = changeOf(action, scene.name, params);
    const hold = this.#bundles.hold(scene);
    this.#callOff(({ name }) => action === 'enter' || name === scene.name);
    if (hold) {
      const wait = { name: scene.name, hold };
      this.#waits.add(wait);
      try {
        await hold.ready;
        if (!this.#waits.has(wait)) return false;
      } finally {
        this.#waits.delete(wait);
      }
    }
    if (scene.local) {
      if (action === 'enter' && this.#isPlaying) this.#send(changeOf('clear'));
      runAll([() => this.#local.push(scene, { ...change, ticket: 0 }), () => hold?.release()]);
    } else {
      this.#send(change, hold);
      if (action === 'enter') this.#local.clear();
    }
    return true;
  }

  #check(scene: AnyScene): void {
    checkScene(scene);
    if (this.#context.signal.aborted) throw new Error('Cannot change scenes: the game has been destroyed.');
    const listed = scene.local ? this.play.find(scene.name) : this.play.named(scene.name);
    if (listed && listed !== scene) throw new Error(`Two scenes are named "${scene.name}"; rename one.`);
  }

  #callOff(isOvertaken: (wait: Wait) => boolean): void {
    for (const wait of this.#waits) if (isOvertaken(wait) && this.#waits.delete(wait)) wait.hold.release();
  }

  #send(change: Change, hold?: Hold): void {
    this.#context.game.send(ChangeScene(change));
    this.#sent.push(hold);
  }

  #followPause(): void {
    const { ticker } = this.#context;
    const isHeld = this.#local.mounts.some(({ holds }) => holds);
    if (isHeld === (this.#wasPaused !== undefined)) return;
    const wasPaused = ticker.paused;
    ticker.paused = this.#wasPaused ?? true;
    this.#wasPaused = isHeld ? wasPaused : undefined;
  }
}
