import { type Entity, NO_ENTITY } from '../../../src/index.ts';

/** The entity that is being looked at. It may have died since it was chosen. */
export interface Selection {
  readonly entity: Entity;
  choose(entity: Entity): void;
}

/** A selection that starts empty, and tells of each choice. */
export function createSelection(onChoice: () => void): Selection {
  const selection = {
    entity: NO_ENTITY,
    choose(entity: Entity) {
      selection.entity = entity;
      onChoice();
    },
  };
  return selection;
}
