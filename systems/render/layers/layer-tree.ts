import type { Container } from 'pixi.js';
import type { BatchMeshes } from '../quads/batch-meshes.ts';
import type { DrawList } from '../quads/draw-list.ts';

/** A number stands for the mesh of that batch. */
type Child = Container | number;

/** Gives layers and filter containers their children: the meshes of the list's batches, and other containers between them. */
export class LayerTree {
  readonly #list: DrawList;
  /** The first `#count` of each, in pairs. Culling relists in most frames, and seldom changes these. */
  readonly #parents: Container[] = [];
  readonly #children: (Child | undefined)[] = [];
  #count = 0;
  #hasChanged = false;
  #placedBatches = 0;

  constructor(list: DrawList) {
    this.#list = list;
  }

  /** Ends the batch being listed, and gives `parent` all batches since the last call, then `child` if there is one. */
  append(parent: Container, child?: Container): void {
    this.#list.cut();
    while (this.#placedBatches < this.#list.batchCount) this.#note(parent, this.#placedBatches++);
    this.#note(parent, child);
  }

  /** Gives each parent the children that were appended to it. Returns whether any differ from the last time. */
  apply(meshes: BatchMeshes): boolean {
    const hasChanged = this.#hasChanged || this.#count !== this.#parents.length;
    if (hasChanged) {
      this.#parents.length = this.#children.length = this.#count;
      for (const [parent, children] of this.#families()) arrange(parent, children, meshes);
    }
    this.#hasChanged = false;
    this.#count = this.#placedBatches = 0;
    return hasChanged;
  }

  #note(parent: Container, child: Child | undefined): void {
    const at = this.#count++;
    this.#hasChanged ||= this.#parents[at] !== parent || this.#children[at] !== child;
    this.#parents[at] = parent;
    this.#children[at] = child;
  }

  #families(): Map<Container, Child[]> {
    const families = new Map<Container, Child[]>();
    for (let i = 0; i < this.#count; i++) {
      const children = families.get(this.#parents[i]) ?? [];
      const child = this.#children[i];
      if (child !== undefined) children.push(child);
      families.set(this.#parents[i], children);
    }
    return families;
  }
}

/** Pixi rebuilds its instructions when children change, so those in place are left alone. */
function arrange(parent: Container, children: readonly Child[], meshes: BatchMeshes): void {
  for (let i = 0; i < children.length; i++) {
    const wanted = children[i];
    const child = typeof wanted === 'number' ? meshes.meshAt(wanted) : wanted;
    if (parent.children[i] === child) continue;
    trim(parent, i);
    parent.addChild(child);
  }
  trim(parent, children.length);
}

function trim(parent: Container, length: number): void {
  if (parent.children.length > length) parent.removeChildren(length);
}
