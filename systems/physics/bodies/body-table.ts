import { type Entity, NO_ENTITY, slotOf } from '../../../src/index.ts';
import type { BodyHandle } from '../engine/engine.ts';
import { SlotTable } from './slot-table.ts';

/** What `handleAt` returns for a slot with no body in the engine. */
export const NO_BODY = -1;

/** Which entity each of the engine's bodies stands for, and the other way round. */
export class BodyTable {
  size = 0;
  /** Handles plus one, so that an untouched row means none. */
  readonly #handles = new SlotTable(Int32Array);
  /** By handle. */
  readonly #slots = new SlotTable(Int32Array);
  #entities: Entity[] = [];

  /** The slot of each handle, for loops over many bodies. */
  get slots(): Readonly<Int32Array> {
    return this.#slots.values;
  }

  /** The body last made for a slot, whose entity may have died since; or `NO_BODY`. */
  handleAt(slot: number): BodyHandle {
    const { values } = this.#handles;
    return slot < values.length ? values[slot] - 1 : NO_BODY;
  }

  /** The entity's body, or `NO_BODY`. */
  handleOf(entity: Entity): BodyHandle {
    const handle = this.handleAt(slotOf(entity));
    return handle !== NO_BODY && this.#entities[handle] === entity ? handle : NO_BODY;
  }

  entityOf(handle: BodyHandle): Entity {
    return this.#entities[handle];
  }

  add(entity: Entity, handle: BodyHandle): void {
    this.#handles.reach(slotOf(entity));
    this.#handles.values[slotOf(entity)] = handle + 1;
    this.#slots.reach(handle);
    this.#slots.values[handle] = slotOf(entity);
    this.#entities[handle] = entity;
    this.size++;
  }

  remove(slot: number): void {
    this.#entities[this.handleAt(slot)] = NO_ENTITY;
    this.#handles.values[slot] = 0;
    this.size--;
  }

  /** Returns a function that puts back what the table holds now. */
  snapshot(): () => void {
    const { size } = this;
    const entities = this.#entities.slice();
    const restores = [this.#handles.snapshot(), this.#slots.snapshot()];
    return () => {
      for (const restore of restores) restore();
      this.#entities = entities.slice();
      this.size = size;
    };
  }
}
