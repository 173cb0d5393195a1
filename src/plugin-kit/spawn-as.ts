import { type Entity, generationOf, isLocalSlot, MAX_SLOTS, slotOf } from '../world/entities/entity.ts';
import { stateOf, type World } from '../world/world.ts';

/** For a world that mirrors another: creates an empty entity under the handle that it has there. */
export function spawnAs(world: World, entity: Entity): void {
  const { storage } = stateOf(world);
  const slot = slotOf(entity);
  const isHandle = Number.isSafeInteger(entity) && generationOf(entity) >= 0 && slot > 0 && slot < MAX_SLOTS;
  if (!isHandle || isLocalSlot(slot) || world.entityAt(slot)) {
    throw new RangeError(
      `Entity ${entity} cannot be spawned; give a handle whose slot is free and not Local.`,
    );
  }
  storage.occupy(slot);
  storage.allocator.generations[slot] = generationOf(entity);
  storage.announce(slot, []);
}
