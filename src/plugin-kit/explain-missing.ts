import type { AnyComponent } from '../world/components/component.ts';
import type { Entity } from '../world/entities/entity.ts';
import { stateOf, type World } from '../world/world.ts';

/**
 * For a plugin that gives entities a component later: lets it say when, in the error that `get`, `set` and `edit`
 * throw until then. `explain` returns the end of that sentence, or undefined. Returns a function that removes it.
 */
export function explainMissing(
  world: World,
  explain: (entity: Entity, component: AnyComponent) => string | undefined,
): () => void {
  const { explainers } = stateOf(world);
  explainers.add(explain);
  return () => void explainers.delete(explain);
}
