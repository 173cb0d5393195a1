import { type Entity, NO_ENTITY, type World } from '../../../src/index.ts';
import { componentsOf } from '../../../src/plugin-kit/index.ts';

/**
 * The entities that pass every word of a filter, in order of slot. A word is a handle, or part of the name of a
 * component to have or, after a minus, to lack; a whole name means that component alone. It makes no query, as a
 * world keeps those for life.
 */
export function findEntities(world: World, filter: string): Entity[] {
  const components = componentsOf(world);
  const words = filter.toLowerCase().match(/-?[^\s,-][^\s,]*/g) ?? [];
  const tests = words.map((word): ((entity: Entity) => boolean) => {
    const isWanted = !word.startsWith('-');
    const text = word.replace(/^-?#?/, '');
    const handle = /^\d+$/.test(text) ? Number(text) : undefined;
    if (handle !== undefined) return (entity) => (Number(entity) === handle) === isWanted;
    const alike = components.filter(({ name }) => name.toLowerCase().includes(text));
    const exact = alike.filter(({ name }) => name.length === text.length);
    const named = exact.length > 0 ? exact : alike;
    return (entity) => named.some((component) => world.has(entity, component)) === isWanted;
  });
  const found: Entity[] = [];
  let entity = NO_ENTITY;
  const passes = (test: (entity: Entity) => boolean): boolean => test(entity);
  for (let slot = 1, { extent } = world; slot < extent; slot++) {
    entity = world.entityAt(slot);
    if (entity !== NO_ENTITY && tests.every(passes)) found.push(entity);
  }
  return found;
}
