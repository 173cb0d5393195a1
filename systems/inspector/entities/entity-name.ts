import { type Entity, Name, type World } from '../../../src/index.ts';
import { componentsOf } from '../../../src/plugin-kit/index.ts';

/** Returns a function that gives the text of an entity's `Name`, or `''`. Use it at once, and do not keep it. */
export function nameReader(world: World): (entity: Entity) => string {
  // Touching `Name` would clash with a game's own component of that name.
  const isUsed = componentsOf(world).includes(Name);
  return (entity) => (isUsed && world.has(entity, Name) ? world.get(entity, Name).text : '');
}
