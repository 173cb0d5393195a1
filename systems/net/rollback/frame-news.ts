import { noChanges, type WorldState } from '../../../src/for-plugins.ts';
import { type Entity, slotOf } from '../../../src/index.ts';

/**
 * Sets aside what the view has yet to read, before a correction: events, and who has entered and left each query.
 * The function that it returns puts that back, and adds only the difference that the correction has made. So an entity
 * that was rolled back and spawned again has neither left nor entered.
 */
export function holdFrameNews({
  events,
  storage,
}: WorldState): (hasStayed: (entity: Entity) => boolean) => void {
  const lists = events.lists.map((list) => ({
    list,
    forFrames: list.forFrames.open,
    forSteps: list.forSteps.open,
  }));
  // A rollback leaves local events waiting, and the first step of the re-run would use them up.
  for (const { list } of lists) if (list.type?.local) list.forSteps.open = [];
  const journals = storage.queries.all.map(({ frameJournal: journal }) => {
    const { open } = journal;
    journal.open = noChanges();
    return { journal, open };
  });

  return (hasStayed) => {
    for (const { list, forFrames, forSteps } of lists) {
      list.forFrames.open = forFrames;
      if (list.type?.local) list.forSteps.open = forSteps;
    }
    for (const { journal, open } of journals) {
      const { entered, exited } = journal.open;
      journal.open = open;
      for (const entity of exited) {
        const slot = slotOf(entity);
        if (entered.has(slot) && hasStayed(entity)) entered.delete(slot);
        else journal.exit(slot, entity);
      }
      if (entered.size > 0) for (const slot of entered.list()) journal.enter(slot);
    }
  };
}
