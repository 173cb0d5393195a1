import { Parent } from '../../components/index.ts';
import { type Entity, Local, type Query, slotOf, type World } from '../../src/index.ts';
import { cycleError, localParentError } from './link-errors.ts';

const [UNSEEN, ON_PATH, SOUND, REFUSED] = [0, 1, 2, 3];

/** Every child, listed after its parent. It is derived from `Parent` in linear time, when that has changed. */
export class Lineage {
  /** The first `size` are the children. Those with a refused link, and their descendants, are left out. */
  slots = new Int32Array(0);
  size = 0;
  /** Why a link was refused, if any was. */
  fault: Error | undefined;
  readonly #world: World;
  readonly #children: Query;
  readonly #local: Query;
  #marks = new Uint8Array(0);
  #path = new Int32Array(0);
  #revision = -1;
  #byParent: Map<Entity, Entity[]> | undefined;

  constructor(world: World) {
    this.#world = world;
    this.#children = world.query(Parent);
    this.#local = world.query(Parent, Local);
  }

  update(): void {
    const world = this.#world;
    const revision = world.revision(Parent);
    if (revision === this.#revision) return;
    this.#revision = revision;
    this.#byParent = this.fault = undefined;
    this.size = 0;
    if (this.#marks.length < world.extent) {
      this.#marks = new Uint8Array(world.extent * 2);
      this.#path = new Int32Array(world.extent * 2);
      this.slots = new Int32Array(world.extent * 2);
    }
    const { slots } = this.#children;
    const parents = world.readColumns(Parent).entity;
    for (let i = 0; i < slots.length; i++) this.#marks[slots[i]] = UNSEEN;
    for (let i = 0; i < slots.length; i++) {
      if (this.#marks[slots[i]] === UNSEEN) this.#list(slots[i], parents);
    }
  }

  childrenOf(parent: Entity): Entity[] {
    this.update();
    if (!this.#byParent) {
      this.#byParent = new Map();
      const parents = this.#world.readColumns(Parent).entity;
      for (const child of this.#children) {
        const siblings = this.#byParent.get(parents[slotOf(child)]);
        if (siblings) siblings.push(child);
        else this.#byParent.set(parents[slotOf(child)], [child]);
      }
    }
    return [...(this.#byParent.get(parent) ?? [])];
  }

  /** Climbs to an ancestor that is settled, then lists the way back down. A loop, so depth costs no stack. */
  #list(start: number, parents: ArrayLike<Entity>): void {
    const world = this.#world;
    const marks = this.#marks;
    let length = 0;
    let verdict = SOUND;
    for (let slot = start; ; ) {
      marks[slot] = ON_PATH;
      this.#path[length++] = slot;
      const child = world.entityAt(slot);
      const parent = parents[slot];
      if (!this.#local.has(child) && world.has(parent, Local)) {
        this.fault ??= localParentError(child, parent);
        verdict = REFUSED;
        break;
      }
      if (!this.#children.has(parent)) break;
      slot = slotOf(parent);
      if (marks[slot] === UNSEEN) continue;
      if (marks[slot] === ON_PATH) this.fault ??= cycleError(child, parent);
      if (marks[slot] !== SOUND) verdict = REFUSED;
      break;
    }
    while (length > 0) {
      const slot = this.#path[--length];
      marks[slot] = verdict;
      if (verdict === SOUND) this.slots[this.size++] = slot;
    }
  }
}
