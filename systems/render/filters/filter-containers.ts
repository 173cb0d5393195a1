import { Container, Rectangle } from 'pixi.js';
import { type Entity, slotOf, type World } from '../../../src/index.ts';

interface EntityContainer {
  readonly entity: Entity;
  readonly container: Container;
}

/** The entities that are drawn in a container of their own, at their place in the order, so that it can be filtered. */
export class FilterContainers {
  /** By slot. */
  readonly holders = new Map<number, EntityContainer>();
  readonly #world: World;
  #hasChanged = false;

  constructor(world: World) {
    this.#world = world;
  }

  cutOut(entity: Entity): Container {
    const holder = this.holders.get(slotOf(entity));
    if (holder?.entity === entity) return holder.container;
    if (holder) this.putBack(holder.entity);
    const container = new Container({ label: 'cut-out' });
    container.filterArea = new Rectangle();
    this.holders.set(slotOf(entity), { entity, container });
    this.#hasChanged = true;
    return container;
  }

  putBack(entity: Entity): void {
    const holder = this.holders.get(slotOf(entity));
    if (holder?.entity !== entity) return;
    holder.container.destroy();
    this.holders.delete(slotOf(entity));
    this.#hasChanged = true;
  }

  /** Forgets the dead. Returns whether any entity has been cut out or put back. */
  update(): boolean {
    if (this.holders.size > 0) {
      for (const { entity } of this.holders.values()) if (!this.#world.isAlive(entity)) this.putBack(entity);
    }
    const hasChanged = this.#hasChanged;
    this.#hasChanged = false;
    return hasChanged;
  }

  destroy(): void {
    for (const { entity } of this.holders.values()) this.putBack(entity);
  }
}
