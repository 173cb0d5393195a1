import {
  addComponent,
  addEntity,
  createEntityIndex,
  createWorld,
  hasComponent,
  removeComponent,
  removeEntity,
} from 'bitecs';
import type { Store } from './store.ts';

/**
 * The bitecs world, which records what entities exist and what components they have. A slot is a bitecs id.
 * Its queries are not used: they list ids in an order that depends on history, which a save cannot restore.
 */
export class Registry {
  readonly #index = createEntityIndex();
  readonly #world = createWorld(this.#index);

  /** Creates the entity of one particular free slot. */
  add(slot: number): void {
    // bitecs hands out the first id after the living ones in `dense`, so the wanted one is swapped there.
    const index = this.#index;
    const { dense, sparse, aliveCount } = index;
    while (index.maxId < slot) sparse[++index.maxId] = dense.push(index.maxId) - 1;
    const displaced = dense[aliveCount];
    dense[sparse[slot]] = displaced;
    sparse[displaced] = sparse[slot];
    dense[aliveCount] = slot;
    addEntity(this.#world);
  }

  delete(slot: number): void {
    removeEntity(this.#world, slot);
  }

  /** Returns whether the component is new to the slot. */
  attach(slot: number, store: Store): boolean {
    // The schema is the key because bitecs takes any object with a `component` property for a setter.
    return addComponent(this.#world, slot, store.schema);
  }

  detach(slot: number, store: Store): void {
    removeComponent(this.#world, slot, store.schema);
  }

  has(slot: number, store: Store): boolean {
    return hasComponent(this.#world, slot, store.schema);
  }
}
