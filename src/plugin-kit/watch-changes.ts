import type { AnyComponent } from '../world/components/component.ts';
import { changesSince } from '../world/storage/change-log.ts';
import { stateOf, type World } from '../world/world.ts';

/**
 * For plugins: returns a function that lists the slots in which a component was written, added or removed since
 * its last call, perhaps with repeats. It gives undefined when any slot may have changed: at first, after a load,
 * and where writable columns are out, once they are asked for again or another system has run.
 */
export function watchChanges(world: World, component: AnyComponent): () => readonly number[] | undefined {
  const { storage, phase } = stateOf(world);
  const store = storage.store(component);
  let revision = -1;
  let handovers = -1;
  return () => {
    const slots =
      store.isExposed && handovers !== phase.handovers ? undefined : changesSince(store.changes, revision);
    revision = store.changes.revision;
    handovers = phase.handovers;
    return slots;
  };
}
