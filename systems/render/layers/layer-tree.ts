import type { Container } from 'pixi.js';
import type { DrawList } from '../quads/draw-list.ts';
import type { RunMeshes } from '../quads/run-meshes.ts';

/** Gives layers and cut-outs their children: the meshes of the list's runs, and other containers between them. */
export class LayerTree {
  readonly #list: DrawList;
  /** A number stands for the mesh of that run. */
  readonly #children = new Map<Container, (Container | number)[]>();
  #placedRuns = 0;

  constructor(list: DrawList) {
    this.#list = list;
  }

  /** Ends the run being listed, and gives `parent` all runs since the last call, then `child` if there is one. */
  append(parent: Container, child?: Container): void {
    const children = this.#children.get(parent) ?? [];
    this.#children.set(parent, children);
    this.#list.cut();
    while (this.#placedRuns < this.#list.runs.length) children.push(this.#placedRuns++);
    if (child) children.push(child);
  }

  /** Makes it so. Pixi rebuilds its instructions when children change, so those in place are left alone. */
  apply(meshes: RunMeshes): void {
    for (const [parent, children] of this.#children) {
      for (let i = 0; i < children.length; i++) {
        const wanted = children[i];
        const child = typeof wanted === 'number' ? meshes.meshAt(wanted) : wanted;
        if (parent.children[i] === child) continue;
        trim(parent, i);
        parent.addChild(child);
      }
      trim(parent, children.length);
    }
    this.#children.clear();
    this.#placedRuns = 0;
  }
}

function trim(parent: Container, length: number): void {
  if (parent.children.length > length) parent.removeChildren(length);
}
