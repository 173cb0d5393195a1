import type { Command } from '../../src/index.ts';
import { resourcesOf } from '../../src/plugin-kit/index.ts';
import { type BundleHandle, mapsOf } from './bundle-loader.ts';
import { checkScene } from './define-scene.ts';
import { InstanceStack } from './instance-stack.ts';
import { runAll, type SharedContext } from './scene-instance.ts';
import type { AnyScene } from './scenes-api.ts';
import { type Change, ChangeScene, type Request, SceneStack } from './state.ts';

/** Scenes whose `enter` asks for another scene make at most this many changes in a step; the rest wait for the next. */
const CHANGES_A_STEP = 64;

/** The load for the simulation's oldest request. `answer` is the command that ends it. */
interface RequestLoad {
  readonly key: string;
  readonly handle: BundleHandle | undefined;
  answer?: Command;
}

/** The scenes that affect play. They change only at the end of a step, and follow the `SceneStack` resource. */
export class SimulatedScenes {
  readonly stack: InstanceStack;
  readonly #shared: SharedContext;
  readonly #byName = new Map<string, AnyScene>();
  #requestLoad: RequestLoad | undefined;
  #hasState = false;

  constructor(shared: SharedContext, scenes: readonly AnyScene[]) {
    this.#shared = shared;
    this.stack = new InstanceStack(shared, () => {
      this.#state.visits = this.stack.instances.map(({ visit }) => structuredClone(visit));
    });
    for (const scene of scenes) {
      checkScene(scene);
      if (this.#byName.has(scene.name)) throw new Error(`Two scenes are named "${scene.name}"; rename one.`);
      this.#byName.set(scene.name, scene);
    }
  }

  get #state() {
    return this.#shared.context.world.resource(SceneStack);
  }

  /** Until the resource is used it is left unmade, so a game with only local scenes saves as if it had no plugin. */
  get #isUntouched(): boolean {
    this.#hasState ||= resourcesOf(this.#shared.context.world).includes(SceneStack);
    return !this.#hasState;
  }

  get #requests(): readonly Request[] {
    return this.#isUntouched ? SceneStack.initial.requests : this.#state.requests;
  }

  /** Whether any scene is here or has been asked for. */
  get isInUse(): boolean {
    return this.stack.instances.length + this.#requests.length > 0;
  }

  /** Whether the end of the running step will open an overlay that pauses the scenes beneath it. */
  get isOverlayDue(): boolean {
    const commands = this.#shared.context.world.commands(ChangeScene);
    // Requests are granted in order, up to the first one whose bundles are still loading.
    const requests = this.#requests;
    const loading = requests.findIndex(
      (request) => this.#toLoad(request) && !commands.some(({ ticket }) => ticket === request.ticket),
    );
    return [...commands, ...(loading < 0 ? requests : requests.slice(0, loading))].some(
      ({ action, scene }) =>
        action === 'overlay' && !this.stack.has(scene) && this.find(scene)?.holds !== false,
    );
  }

  /** The scene of this name that affects play, if the game has one. */
  find(name: string): AnyScene | undefined {
    const scene = this.#byName.get(name);
    return scene?.local ? undefined : scene;
  }

  named(name: string): AnyScene {
    const scene = this.find(name);
    if (scene) return scene;
    throw new Error(`The game has no scene "${name}" that affects play; list it in scenes([...]).`);
  }

  /** Before a step: starts the load that the simulation waits for, and gives the command that ends it, if due. */
  answer(): Command | undefined {
    const [request] = this.#requests;
    const scene = request && this.#toLoad(request);
    const key = scene && JSON.stringify(request);
    if (key !== this.#requestLoad?.key) {
      const old = this.#requestLoad;
      this.#requestLoad = scene && key ? this.#load(scene, request, key) : undefined;
      old?.handle?.release();
    }
    return this.#requestLoad?.answer;
  }

  /** At the end of a step: applies its commands, and the requests that need no load. */
  step(): void {
    const commands = this.#shared.context.world.commands(ChangeScene);
    if (commands.length + this.#requests.length === 0) return;
    runAll([...commands.map((command) => () => this.#applyCommand(command)), () => this.#applyRequests()]);
  }

  /** After a load or a rollback. It throws for a stack that this game cannot show. */
  restore(): void {
    if (this.#isUntouched) return;
    const { visits, requests, tickets } = this.#state;
    const isSound = (list: Request[]): boolean =>
      Array.isArray(list) && list.every((each) => Array.isArray(each?.params));
    if (!isSound(visits) || !isSound(requests) || !Number.isInteger(tickets)) {
      throw new Error('its stack of scenes is damaged');
    }
    this.stack.restore(structuredClone(visits), (name) => this.named(name));
  }

  destroy(): void {
    this.#requestLoad?.handle?.release();
    this.stack.restore([], (name) => this.named(name));
  }

  /** It depends on the definition alone, so that a headless game waits for a command as a drawn one does. */
  #toLoad({ action, scene: name }: Request): AnyScene | undefined {
    const scene = this.find(name);
    return action !== 'leave' && scene && (scene.bundles?.length || mapsOf(scene).length) ? scene : undefined;
  }

  #load(scene: AnyScene, request: Request, key: string): RequestLoad {
    const requestLoad: RequestLoad = { key, handle: this.#shared.bundles.load(scene) };
    const end = (action: Change['action']): void => {
      requestLoad.answer = ChangeScene({ ...request, action });
    };
    if (!requestLoad.handle) end(request.action);
    requestLoad.handle?.ready.then(
      () => end(request.action),
      (error) => {
        end('cancel');
        this.#shared.onError(error);
      },
    );
    return requestLoad;
  }

  #applyCommand(command: Request): void {
    const state = this.#state;
    if (command.ticket === 0) {
      if (command.action === 'enter') this.named(command.scene);
      if (command.action === 'enter' || command.action === 'clear') state.requests = [];
      this.#apply(command, ++state.tickets);
    } else if (command.ticket === state.requests[0]?.ticket) {
      const [request] = state.requests.splice(0, 1);
      if (command.action !== 'cancel') this.#apply(request, request.ticket);
    }
  }

  #applyRequests(): void {
    for (let turn = 0; turn < CHANGES_A_STEP; turn++) {
      const [request] = this.#state.requests;
      if (!request || this.#toLoad(request)) return;
      this.#state.requests.shift();
      this.#apply(request, request.ticket);
    }
  }

  #apply({ action, scene, params }: Change, ticket: number): void {
    if (action === 'clear') this.stack.clear();
    else if (action === 'leave') this.stack.leave(scene);
    else if (action !== 'cancel') this.stack.push(this.named(scene), { action, scene, params, ticket });
  }
}
