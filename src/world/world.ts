import type { Random } from '../maths/random.ts';
import { type AnyComponent, type Component, type ComponentInit, Local } from './components/component.ts';
import type { Columns, Fields, ReadonlyColumns, Values } from './components/field-types.ts';
import type { LooseValues } from './components/schema.ts';
import { type Entity, NO_ENTITY, slotOf } from './entities/entity.ts';
import type { CommandType, ReceivedCommand } from './messages/command.ts';
import type { EventType } from './messages/event.ts';
import { describe } from './plain-data.ts';
import type { Query, QueryFilter } from './queries/query.ts';
import type { Resource } from './resource.ts';
import type { Storage } from './storage/storage.ts';
import type { Store } from './storage/store.ts';
import type { WorldState } from './world-state.ts';

/** What is behind a world, for the kernel's free functions: a game that imports none does not download them. */
export let stateOf: (world: World) => WorldState;

/** A game's entities, components, resources and events. A call that throws has changed nothing. */
export class World {
  /** The seeded generator. It is part of the game's state, so only the simulation may draw from it. */
  readonly random: Random;
  readonly #state: WorldState;
  readonly #storage: Storage;

  static {
    stateOf = (world) => world.#state;
  }

  /** @internal */
  constructor(state: WorldState) {
    this.#state = state;
    this.#storage = state.storage;
    this.random = state.random;
  }

  /** How many entities are alive. */
  get size(): number {
    return this.#storage.allocator.alive.size;
  }

  /** One more than the highest slot ever used: the length for an array of your own, indexed by slot. */
  get extent(): number {
    return this.#storage.allocator.extent;
  }

  /** Creates an entity. If a component is given twice, the later values win. */
  spawn(...inits: readonly ComponentInit[]): Entity {
    const storage = this.#storage;
    const implied = this.#state.implied[this.#state.phase.depth];
    if (implied) inits = [...implied, ...inits];
    const stores = inits.map((init) => this.#checked(init, NO_ENTITY));

    const slot = storage.allocator.findFree(stores.some(({ component }) => component === Local));
    storage.occupy(slot, stores);
    for (let index = 0; index < stores.length; index++) {
      const store = stores[index];
      store.write(slot, inits[index].values as LooseValues, storage.attach(slot, store));
    }
    for (const store of stores) storage.queries.spawned(slot, store);
    storage.queries.spawned(slot);
    return storage.allocator.entityAt(slot);
  }

  /** Removes an entity. Returns false, and does nothing, if it was dead already. */
  despawn(entity: Entity): boolean {
    if (!this.isAlive(entity)) return false;
    this.#storage.vacate(slotOf(entity));
    return true;
  }

  isAlive(entity: Entity): boolean {
    return this.#storage.allocator.isAlive(entity);
  }

  /** The entity in a slot, or `NO_ENTITY`. */
  entityAt(slot: number): Entity {
    return this.#storage.allocator.entityAt(slot);
  }

  /** Gives an entity components. Of one that it has already, only the given fields change. */
  add(entity: Entity, ...inits: readonly ComponentInit[]): void {
    const storage = this.#storage;
    const slot = this.#slotOfLiving(entity);
    for (const init of inits) {
      const { component } = this.#checked(init, entity);
      if (!this.has(entity, component)) refuseLocal(component);
    }
    for (const { component, values } of inits) {
      const store = storage.store(component);
      const isNew = storage.attach(slot, store);
      store.write(slot, values as LooseValues, isNew);
      if (isNew) storage.queries.changed(slot, store);
    }
  }

  /** Takes components from an entity. One that it lacks, or a dead entity, is passed over. */
  remove(entity: Entity, ...components: readonly AnyComponent[]): void {
    const held = components.filter((component) => this.has(entity, component));
    held.forEach(refuseLocal);
    for (const component of held) this.#storage.detach(slotOf(entity), this.#storage.store(component));
  }

  /** Whether the entity is alive and has the component. */
  has(entity: Entity, component: AnyComponent): boolean {
    const store = this.#storage.store(component);
    return this.isAlive(entity) && this.#storage.registry.has(slotOf(entity), store);
  }

  /** A copy of a component's values. The entity must be alive and have it. */
  get<F extends Fields>(entity: Entity, component: Component<F>): Values<F> {
    const store = this.#storage.store(component);
    return store.read(this.#slotOfHolder(entity, store)) as Values<F>;
  }

  /** Changes the given fields of components that the entity has. */
  set(entity: Entity, ...inits: readonly ComponentInit[]): void {
    for (const init of inits) this.#slotOfHolder(entity, this.#checked(init, entity));
    for (const { component, values } of inits) {
      this.#storage.store(component).write(slotOf(entity), values as LooseValues, false);
    }
  }

  /** A component's typed arrays, to read and write by slot. They stay valid however the world grows. */
  columns<F extends Fields>(component: Component<F>): Columns<F> {
    const store = this.#storage.store(component);
    store.isExposed = true;
    store.changes.noteAll();
    return this.readColumns(component) as Columns<F>;
  }

  /** The same arrays as `columns`, only to read. That lets plugins skip their search for changed values. */
  readColumns<F extends Fields>(component: Component<F>): ReadonlyColumns<F> {
    return this.#storage.lend(this.#storage.store(component)) as unknown as ReadonlyColumns<F>;
  }

  /**
   * A number that changes whenever a component may have been written, added or removed on any entity.
   * Once `columns` has handed out its writable arrays, that is at every call.
   */
  revision(component: AnyComponent): number {
    const { isExposed, changes } = this.#storage.store(component);
    // Slot 0 is never used, so this tells a watcher of no change.
    if (isExposed) changes.note(0);
    return changes.revision;
  }

  /** The entities that have all these components, or that pass a filter. Equal terms give the same query. */
  query(filter: QueryFilter): Query;
  query(...all: readonly AnyComponent[]): Query;
  query(...terms: readonly (AnyComponent | QueryFilter)[]): Query {
    const isFilter = terms.length === 1 && typeof terms[0] === 'object' && terms[0] !== null;
    const { all = [], any = [], none = [], ...rest } = (isFilter ? terms[0] : { all: terms }) as QueryFilter;
    if (Object.keys(rest).length > 0 || ![all, any, none].every(Array.isArray)) {
      throw new TypeError(
        'A query takes components (Position, not Position()), or lists of them: { all, any, none }.',
      );
    }
    const stores = (list: readonly AnyComponent[]): Store[] => list.map((each) => this.#storage.store(each));
    return this.#storage.queries.find({ all: stores(all), any: stores(any), none: stores(none) });
  }

  /** This world's value of a resource: always the same object, to read and change. */
  resource<T extends object>(resource: Resource<T>): T {
    return this.#state.resources.get(resource);
  }

  /** Adds an event to its list. Do not change the event afterwards. */
  emit<T>(type: EventType<T>, event: NoInfer<T>): void {
    this.#state.events.emit(type, event);
  }

  /**
   * In a step, the events emitted during or after the previous step; in a frame, during or after the previous
   * frame. So each system sees each event once, whatever its priority. Elsewhere, what the next step will see.
   */
  events<T>(type: EventType<T>): readonly T[] {
    return this.#state.events.read(type);
  }

  /** The commands of one kind for the running step, in the order they were sent. */
  commands<F extends Fields>(type: CommandType<F>): readonly ReceivedCommand<F>[] {
    return this.#state.commands
      .filter(({ name }) => name === type.name)
      .map(({ values, player }) => ({ ...values, player }) as ReceivedCommand<F>);
  }

  #checked(init: ComponentInit, entity: Entity): Store {
    if (typeof init?.component !== 'function') {
      const fix =
        typeof init === 'function' ? `call it: ${(init as AnyComponent).name}()` : 'write Position({ x, y })';
      throw new TypeError(`Expected a component with its values, but got ${describe(init)}; ${fix}.`);
    }
    const store = this.#storage.store(init.component);
    store.schema.check(init.values as LooseValues, entity);
    return store;
  }

  #slotOfLiving(entity: Entity): number {
    if (this.isAlive(entity)) return slotOf(entity);
    throw new Error(`Entity ${describe(entity)} is not alive; check world.isAlive first.`);
  }

  #slotOfHolder(entity: Entity, store: Store): number {
    const slot = this.#slotOfLiving(entity);
    if (store.members.has(slot)) return slot;
    throw new Error(`Entity ${entity} has no ${store.schema.name}; check world.has, or use world.add.`);
  }
}

function refuseLocal(component: AnyComponent): void {
  if (component === Local)
    throw new Error('An entity is Local or not for life; give Local() to world.spawn.');
}
