import {
  addComponent,
  addEntity,
  createWorld,
  getEntityComponents,
  hasComponent,
  removeComponent,
} from 'bitecs';
import type { Store } from './storage/store.ts';

/**
 * The bitecs world, which records the components of each slot's latest entity. A slot keeps one bitecs id for life,
 * so an entity that follows one of its own kind, as a shot follows a shot, makes bitecs build and discard nothing.
 * Its queries are not used: they list ids in an order that depends on history, which a save cannot restore.
 */
export class Registry {
  readonly #world = createWorld();
  /** By slot. */
  readonly #ids: number[] = [];

  /** Readies a slot for a new entity: of what the last one had, only the components in `kept` stay. */
  renew(slot: number, kept: readonly Store[]): void {
    this.#ids[slot] ??= addEntity(this.#world);
    for (const key of getEntityComponents(this.#world, this.#ids[slot])) {
      if (!kept.some(({ schema }) => schema === key)) removeComponent(this.#world, this.#ids[slot], key);
    }
  }

  attach(slot: number, store: Store): void {
    // The schema is the key because bitecs takes any object with a `component` property for a setter.
    addComponent(this.#world, this.#ids[slot], store.schema);
  }

  detach(slot: number, store: Store): void {
    removeComponent(this.#world, this.#ids[slot], store.schema);
  }

  /** The slot must be occupied. */
  has(slot: number, store: Store): boolean {
    return hasComponent(this.#world, this.#ids[slot], store.schema);
  }
}
