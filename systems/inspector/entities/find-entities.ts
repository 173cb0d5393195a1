import { type Entity, NO_ENTITY, type World } from '../../../src/index.ts';
import { componentsOf } from '../../../src/plugin-kit/index.ts';
import { nameReader } from './entity-name.ts';

type Test = (entity: Entity) => boolean;

/** An optional minus, then text in quotes or a word. */
const TERM = /(-?)(?:"([^"]*)"?|([^\s,"-][^\s,]*))/g;

/** A word is a handle, or part of a component's name. A component's whole name means that component alone. */
function wordTest(world: World, word: string): Test {
  const text = word.replace(/^#/, '');
  if (/^\d+$/.test(text)) return (entity) => Number(entity) === Number(text);
  const alike = componentsOf(world).filter(({ name }) => name.toLowerCase().includes(text));
  const exact = alike.filter(({ name }) => name.length === text.length);
  const named = exact.length > 0 ? exact : alike;
  return (entity) => named.some((component) => world.has(entity, component));
}

/**
 * The entities that pass every term of a filter, in order of slot. Any term also matches part of a `Name`, text in
 * quotes matches only that, and a minus inverts a term. It makes no query, because a world never frees one.
 */
export function findEntities(world: World, filter: string): Entity[] {
  const nameOf = nameReader(world);
  const tests = Array.from(filter.toLowerCase().matchAll(TERM), ([, minus, quoted, word]): Test => {
    const inName: Test = (entity) =>
      nameOf(entity)
        .toLowerCase()
        .includes(quoted ?? word);
    const asWord = quoted === undefined ? wordTest(world, word) : undefined;
    return (entity) => (asWord?.(entity) || inName(entity)) === (minus === '');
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
