import { Parent } from '../../components/index.ts';
import { type Entity, slotOf, type World } from '../../src/index.ts';
import {
  type ChangeTracker,
  type ComponentStore,
  storeOf,
  trackChanges,
} from '../../src/plugin-kit/index.ts';

/**
 * The children of each entity, as a linked list of slots in no order. Slot 0 holds no entity, so it ends a list.
 * It is derived from `Parent`, and only a child that has changed its parent is linked again.
 */
export class ChildIndex {
  /** By slot. A child of a dead entity stays under the slot that its handle names. */
  readonly firstChild: number[] = [];
  readonly nextSibling: number[] = [];
  readonly #previousSibling: number[] = [];
  readonly #parentSlot: number[] = [];
  readonly #world: World;
  readonly #store: ComponentStore<typeof Parent.fields>;
  readonly #changes: ChangeTracker;

  constructor(world: World) {
    this.#world = world;
    this.#store = storeOf(world, Parent);
    this.#changes = trackChanges(world, [Parent]);
  }

  update(): void {
    this.#reserve(this.#world.extent);
    const changed = this.#changes.take();
    const parents = this.#store.columns.entity;
    for (let index = 0; index < changed.length; index++) {
      const slot = changed[index];
      const parent = this.#store.has(slot) ? slotOf(parents[slot]) : 0;
      if (parent !== this.#parentSlot[slot]) this.#link(slot, parent);
    }
  }

  /** In order of slot. */
  childrenOf(parent: Entity): Entity[] {
    // Only `peek` finds what the running system has written into raw columns.
    this.#changes.peek();
    this.update();
    const parents = this.#store.columns.entity;
    const slots: number[] = [];
    for (let slot = this.firstChild[slotOf(parent)]; slot > 0; slot = this.nextSibling[slot]) {
      if (parents[slot] === parent) slots.push(slot);
    }
    return slots.sort((a, b) => a - b).map((slot) => this.#world.entityAt(slot));
  }

  #reserve(length: number): void {
    if (this.firstChild.length >= length) return;
    for (const list of [this.firstChild, this.nextSibling, this.#previousSibling, this.#parentSlot]) {
      while (list.length < length) list.push(0);
    }
  }

  #link(slot: number, parent: number): void {
    this.#reserve(parent + 1);
    const { firstChild, nextSibling } = this;
    const previousSibling = this.#previousSibling;
    const oldParent = this.#parentSlot[slot];
    if (oldParent > 0) {
      if (firstChild[oldParent] === slot) firstChild[oldParent] = nextSibling[slot];
      else nextSibling[previousSibling[slot]] = nextSibling[slot];
      previousSibling[nextSibling[slot]] = previousSibling[slot];
    }
    this.#parentSlot[slot] = parent;
    if (parent === 0) return;
    nextSibling[slot] = firstChild[parent];
    previousSibling[firstChild[parent]] = slot;
    firstChild[parent] = slot;
  }
}
