import { $internal, type World as BitecsWorld, type ComponentData, isRelation, type Query } from 'bitecs';
import type { Mirror } from './mirror.ts';

const PAIR = Symbol.for('bitecs-isPairComponent');
const OPERATOR = Symbol.for('bitecs-opType');

function refuse(what: string, fix: string): never {
  throw new Error(`bitecs cannot ${what} in a Bolide world; ${fix}.`);
}

const refuseRelation = (): never =>
  refuse('use relations', "give a component a field of type 'entity', or use Parent");

function refuseComponent(term: object): never {
  if (isRelation(term) || PAIR in term) refuseRelation();
  if (OPERATOR in term)
    refuse('put one operator inside another', 'list them side by side, as in [Or(A, B), Not(C)]');
  if (typeof term === 'function') refuse(`use ${term.name} itself`, `give it world.columns(${term.name})`);
  refuse('use a component of its own', 'define it with defineComponent, and give bitecs its world.columns');
}

/**
 * The world that users give to bitecs's functions. It shows the mirror's data. Each bitecs function that would
 * change the entities first touches one member below, which throws before anything has changed.
 */
export function readOnlyWorld(mirror: Mirror): BitecsWorld {
  const { context } = mirror;
  const require = (term: object): ComponentData => mirror.component(term) ?? refuseComponent(term);

  const entityIndex = Object.create(context.entityIndex, {
    maxId: { set: () => refuse('add an entity', 'call world.spawn, and slotOf for its id') },
  });
  const guardedMasks: number[][] = [];
  const maskGuard: ProxyHandler<number[]> = {
    set: () => refuse('add or remove a component', 'call world.add or world.remove with world.entityAt(id)'),
  };

  const guarded = {
    queries: context.queries,
    notQueries: context.notQueries,
    dirtyQueries: context.dirtyQueries,
    queriesHashMap: {
      get: (hash: string) => context.queriesHashMap.get(hash),
      set: (hash: string, query: Query) => mirror.addQuery(hash, query),
      delete: (hash: string) => mirror.removeQuery(hash),
    },
    componentMap: {
      // bitecs asks `get` about its own Prefab, which no entity has.
      get: (term: object) => (typeof term === 'function' ? require(term) : mirror.component(term)),
      has: (term: object) => Boolean(require(term)),
      set: require,
      keys: () => context.componentMap.keys(),
    },
    entityComponents: {
      get: (id: number) => mirror.componentsAt(id),
      keys: () => context.entityIndex.dense.toSorted((a, b) => a - b),
    },
    // `registerComponent` counts with these. The mirror has its own.
    componentCount: 0,
    bitflag: 0,

    get entityMasks() {
      const masks = context.entityMasks;
      while (guardedMasks.length < masks.length)
        guardedMasks.push(new Proxy(masks[guardedMasks.length], maskGuard));
      return guardedMasks;
    },
    get entityIndex() {
      return entityIndex;
    },
    set entityIndex(_) {
      refuse('reset the world', 'despawn the entities, or load a save');
    },
    get entitiesWithRelations() {
      return refuse('remove an entity', 'call world.despawn(world.entityAt(id))');
    },
    get hierarchyActiveRelations() {
      return refuseRelation();
    },
  };
  return Object.defineProperty({}, $internal, { value: guarded, configurable: true });
}
