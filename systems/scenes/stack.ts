import { Mount, markHeld, runAll, type Stage } from './mount.ts';
import type { AnyScene } from './scenes-api.ts';
import type { Visit } from './state.ts';

/** Scenes from the bottom up. A game has two stacks: the scenes that affect play, and above those the local ones. */
export class Stack {
  mounts: readonly Mount[] = [];
  readonly #stage: Stage;
  readonly #onChange: () => void;

  constructor(stage: Stage, onChange: () => void) {
    this.#stage = stage;
    this.#onChange = onChange;
  }

  has(name: string): boolean {
    return this.mounts.some(({ scene }) => scene.name === name);
  }

  /** Enters or overlays a scene, as the visit's action says. If its `setup` or `enter` throws, it is left again. */
  push(scene: AnyScene, visit: Visit): void {
    if (visit.action === 'overlay' && this.has(scene.name)) return;
    const mount = new Mount(this.#stage, scene, visit);
    const open = (): void => {
      this.#set([...this.mounts, mount]);
      try {
        mount.setUp();
        mount.enter();
      } catch (error) {
        this.#drop(mount);
        mount.discard();
        throw error;
      }
    };
    runAll(visit.action === 'enter' ? [() => this.clear(), open] : [open]);
  }

  /** Leaves the scene of this name, if it is here, or with no name the top one. */
  leave(name: string): void {
    const mount = this.mounts.findLast(({ scene }) => name === '' || scene.name === name);
    if (!mount) return;
    this.#drop(mount);
    mount.leave();
  }

  clear(): void {
    runAll(this.mounts.toReversed().map((mount) => () => this.leave(mount.scene.name)));
  }

  /** Makes the mounts those of these visits, with no `enter` or `leave`. Those that are right already stay. */
  restore(visits: readonly Visit[], sceneNamed: (name: string) => AnyScene): void {
    const scenes = visits.map(({ scene }) => sceneNamed(scene));
    const old = this.mounts;
    let same = 0;
    while (same < old.length && JSON.stringify(old[same].visit) === JSON.stringify(visits[same])) same++;
    if (same === old.length && same === visits.length) return;
    const fresh = visits.slice(same).map((visit, at) => new Mount(this.#stage, scenes[same + at], visit));
    this.mounts = [...old.slice(0, same), ...fresh];
    markHeld(this.mounts);
    const takeDowns = old.slice(same).map((mount) => () => mount.takeDown());
    runAll([...takeDowns.reverse(), ...fresh.map((mount) => () => mount.setUp())]);
  }

  #drop(mount: Mount): void {
    this.#set(this.mounts.filter((other) => other !== mount));
  }

  #set(mounts: readonly Mount[]): void {
    this.mounts = mounts;
    markHeld(mounts);
    this.#onChange();
  }
}
