import { Container, Rectangle } from 'pixi.js';
import { type Entity, slotOf } from '../../../src/index.ts';

/** A container for each entity that has filters. It holds that entity alone, at its place in the order. */
export class FilterContainers {
  readonly bySlot = new Map<number, { readonly entity: Entity; readonly container: Container }>();
  /** Set when a container is made or destroyed. The render queue clears it. */
  hasChanged = false;

  /** An entity's container, made if need be. Call `retain` first, so that no other entity has its slot. */
  of(entity: Entity): Container {
    const known = this.bySlot.get(slotOf(entity));
    if (known) return known.container;
    const container = new Container({ label: 'filtered' });
    container.filterArea = new Rectangle();
    this.bySlot.set(slotOf(entity), { entity, container });
    this.hasChanged = true;
    return container;
  }

  /** Destroys the containers of all entities but those that `isKept` accepts. */
  retain(isKept: (entity: Entity) => boolean): void {
    for (const [slot, { entity, container }] of this.bySlot) {
      if (isKept(entity)) continue;
      container.destroy();
      this.bySlot.delete(slot);
      this.hasChanged = true;
    }
  }
}
