import type { ComponentInit } from '../world/components/component.ts';
import { stateOf, type World } from '../world/world.ts';

/**
 * Runs `action`, and gives these components to every entity that it spawns, before the entity's own. An inner
 * call replaces an outer one, and the systems of a step that `action` runs are not affected.
 */
export function spawnWith<T>(world: World, inits: readonly ComponentInit[], action: () => T): T {
  const { implied, phase } = stateOf(world);
  const outer = implied[phase.depth];
  implied[phase.depth] = inits;
  try {
    return action();
  } finally {
    implied[phase.depth] = outer;
  }
}
