import { Parent } from '../../components/index.ts';
import { type Entity, NO_ENTITY, type World } from '../../src/index.ts';

/** An entity and its ancestors, innermost first. A cycle is followed once. */
export function ancestry(world: World, entity: Entity): Entity[] {
  const line = new Set<Entity>();
  for (let each = entity; world.isAlive(each) && !line.has(each); ) {
    line.add(each);
    each = world.has(each, Parent) ? world.get(each, Parent).entity : NO_ENTITY;
  }
  return [...line];
}
