import { markPaused, runAll, SceneInstance, type SharedContext } from './scene-instance.ts';
import type { AnyScene } from './scenes-api.ts';
import type { StackEntry } from './state.ts';

/** Scenes from the bottom up. A game has two stacks: the scenes that affect play, and above those the local ones. */
export class InstanceStack {
  instances: readonly SceneInstance[] = [];
  readonly #shared: SharedContext;
  readonly #onChange: () => void;

  constructor(shared: SharedContext, onChange: () => void) {
    this.#shared = shared;
    this.#onChange = onChange;
  }

  find(name: string): SceneInstance | undefined {
    return this.instances.find(({ scene }) => scene.name === name);
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  /** Enters or overlays a scene, as the entry's action says. If its `setup` or `enter` throws, it is left again. */
  push(scene: AnyScene, visit: StackEntry): void {
    if (visit.action === 'overlay' && this.has(scene.name)) return;
    const instance = new SceneInstance(this.#shared, scene, visit);
    const open = (): void => {
      this.#set([...this.instances, instance]);
      try {
        instance.setUp();
        instance.enter();
      } catch (error) {
        this.#drop(instance);
        instance.discard();
        throw error;
      }
    };
    runAll(visit.action === 'enter' ? [() => this.clear(), open] : [open]);
  }

  /** Leaves the scene of this name, if it is here, or with no name the top one. */
  leave(name: string): void {
    const instance = this.instances.findLast(({ scene }) => name === '' || scene.name === name);
    if (!instance) return;
    this.#drop(instance);
    instance.leave();
  }

  clear(): void {
    runAll(this.instances.toReversed().map((instance) => () => this.leave(instance.scene.name)));
  }

  /** Makes the stack match these entries, with no `enter` or `leave`. Those that are right already stay. */
  restore(visits: readonly StackEntry[], sceneNamed: (name: string) => AnyScene): void {
    const scenes = visits.map(({ scene }) => sceneNamed(scene));
    const old = this.instances;
    let same = 0;
    while (same < old.length && JSON.stringify(old[same].visit) === JSON.stringify(visits[same])) same++;
    if (same === old.length && same === visits.length) return;
    const fresh = visits
      .slice(same)
      .map((visit, at) => new SceneInstance(this.#shared, scenes[same + at], visit));
    this.instances = [...old.slice(0, same), ...fresh];
    markPaused(this.instances);
    const disposals = old.slice(same).map((instance) => () => instance.dispose());
    runAll([...disposals.reverse(), ...fresh.map((instance) => () => instance.setUp())]);
  }

  #drop(instance: SceneInstance): void {
    this.#set(this.instances.filter((other) => other !== instance));
  }

  #set(instances: readonly SceneInstance[]): void {
    this.instances = instances;
    markPaused(instances);
    this.#onChange();
  }
}
