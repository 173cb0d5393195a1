import { LogReader } from '../world/changes/change-tracker.ts';
import type { AnyComponent } from '../world/components/component.ts';
import { stateOf, type World } from '../world/world.ts';

/**
 * For plugins: returns a function that lists the slots in which a component was written, added or removed since
 * its last call. It gives undefined when any slot may have changed, as at first and after a load. `trackChanges`
 * does the same for several components and queries, and allocates less.
 */
export function watchChanges(world: World, component: AnyComponent): () => readonly number[] | undefined {
  const { storage } = stateOf(world);
  const reader = new LogReader([storage.store(component)], storage.allocator);
  return () => {
    const slots = reader.take();
    return reader.wasEverything ? undefined : Array.from(slots);
  };
}
