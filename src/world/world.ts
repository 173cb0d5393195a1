import type { Random } from '../maths/random.ts';
import {
  type AnyComponent,
  CheckedInit,
  type Component,
  type ComponentInit,
  Local,
  NO_VALUES,
} from './components/component.ts';
import type { Columns, Fields, ReadonlyColumns, Values } from './components/field-types.ts';
import type { LooseValues, ValueList } from './components/schema.ts';
import { type Entity, NO_ENTITY, slotOf } from './entities/entity.ts';
import type { CommandType, ReceivedCommand } from './messages/command.ts';
import type { EventType } from './messages/event.ts';
import { describe, isRecord } from './plain-data.ts';
import type { LiveQuery, Query, QueryFilter } from './queries/query.ts';
import type { Resource } from './resource.ts';
import { rowsOf } from './rows/component-rows.ts';
import { LiveSelection, type Selection, type SelectionShape } from './rows/selection.ts';
import type { Storage } from './storage/storage.ts';
import type { Store } from './storage/store.ts';
import type { WorldState } from './world-state.ts';

const NOTHING_GIVEN: ValueList = new Array(0);

/** What is behind a world, for the kernel's free functions: a game that imports none does not download them. */
export let stateOf: (world: World) => WorldState;

/** A game's entities, components, resources and events. A call that throws has changed nothing. */
export class World {
  /** The seeded generator. It is part of the game's state, so only the simulation may draw from it. */
  readonly random: Random;
  readonly #state: WorldState;
  readonly #storage: Storage;
  readonly #selections = new Map<string, LiveSelection>();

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
    const stores = new Array<Store>(inits.length);
    const lists = new Array<ValueList>(inits.length);
    let isLocal = false;
    for (let index = 0; index < inits.length; index++) {
      stores[index] = this.#storeOf(inits[index]);
      lists[index] = this.#checked(inits[index], stores[index], NO_ENTITY);
      isLocal ||= inits[index].component === Local;
    }

    const slot = storage.allocator.findFree(isLocal);
    storage.occupy(slot);
    for (let index = 0; index < stores.length; index++) {
      const store = stores[index];
      store.write(slot, lists[index], storage.attach(slot, store));
    }
    storage.announce(slot, stores);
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
    storage.observer?.willChange();
    if (inits.length > 1) for (const init of inits) this.#checked(init, this.#storeToAdd(slot, init), entity);
    for (let index = 0; index < inits.length; index++) {
      const store = this.#storeToAdd(slot, inits[index]);
      const values = this.#checked(inits[index], store, entity);
      const isNew = storage.attach(slot, store);
      store.write(slot, values, isNew);
      if (isNew) storage.announceAdded(slot, store);
    }
    storage.observer?.changed(slot);
  }

  /** Takes components from an entity. One that it lacks, or a dead entity, is passed over. */
  remove(entity: Entity, ...components: readonly AnyComponent[]): void {
    const storage = this.#storage;
    storage.observer?.willChange();
    const slot = this.isAlive(entity) ? slotOf(entity) : 0;
    if (components.length > 1) for (const component of components) this.#storeToRemove(slot, component);
    for (let index = 0; index < components.length; index++) {
      const store = this.#storeToRemove(slot, components[index]);
      if (store.members.has(slot)) storage.detach(slot, store);
    }
    if (slot > 0) storage.observer?.changed(slot);
  }

  /** Whether the entity is alive and has the component. */
  has(entity: Entity, component: AnyComponent): boolean {
    const store = this.#storage.storeUnlessLazy(component);
    return store !== undefined && this.isAlive(entity) && store.members.has(slotOf(entity));
  }

  /** A copy of a component's values. The entity must be alive and have it. */
  get<F extends Fields>(entity: Entity, component: Component<F>): Values<F> {
    const store = this.#storage.store(component);
    return store.read(this.#slotOfHolder(entity, store)) as Values<F>;
  }

  /**
   * A component as a live row: reading a field gives its present value, and writing one changes the world. The entity
   * must be alive and have the component.
   *
   * @example
   * ```ts
   * import { createRuntime } from 'bolide';
   * import { Velocity } from 'bolide/components';
   *
   * const { world } = await createRuntime();
   * const ship = world.spawn(Velocity());
   * world.edit(ship, Velocity).x += 5;
   * ```
   */
  edit<F extends Fields>(entity: Entity, component: Component<F>): Values<F> {
    const store = this.#storage.store(component);
    return rowsOf(store, this.#storage).at(this.#slotOfHolder(entity, store)) as unknown as Values<F>;
  }

  /** Changes the given fields of components that the entity has. */
  set(entity: Entity, ...inits: readonly ComponentInit[]): void {
    if (inits.length === 1) {
      const store = this.#storeOf(inits[0]);
      const values = this.#checked(inits[0], store, entity);
      store.write(this.#slotOfHolder(entity, store), values, false);
      return;
    }
    const writes = inits.map((init) => {
      const store = this.#storeOf(init);
      return { store, values: this.#checked(init, store, entity), slot: this.#slotOfHolder(entity, store) };
    });
    for (const { store, values, slot } of writes) store.write(slot, values, false);
  }

  /**
   * A component's typed arrays, to read and write by slot. They stay valid however the world grows. Writes are not
   * checked, and plugins have to search for them, so prefer `select` below tens of thousands of entities.
   */
  columns<F extends Fields>(component: Component<F>): Columns<F> {
    return this.#storage.store(component).expose() as unknown as Columns<F>;
  }

  /** The same arrays as `columns`, only to read. That lets plugins skip their search for changed values. */
  readColumns<F extends Fields>(component: Component<F>): ReadonlyColumns<F> {
    return this.#storage.store(component).pin() as unknown as ReadonlyColumns<F>;
  }

  /**
   * A number that changes whenever a component may have been written, added or removed on any entity.
   * Once `columns` has handed out its writable arrays, that is at every call.
   */
  revision(component: AnyComponent): number {
    const store = this.#storage.store(component);
    if (!store.isExposed) return store.sealedLog(false).revision;
    // An entry with no slot in it, so that trackers are told of no change.
    store.changes.append(0, 0);
    return store.changes.revision;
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

  /**
   * The entities that have these components and pass the filter, each with live rows of the components. Equal
   * arguments give the same selection.
   *
   * @example
   * ```ts
   * import { createRuntime } from 'bolide';
   * import { Body, Position, Velocity } from 'bolide/components';
   *
   * const { world, ticker } = await createRuntime();
   * const movers = world.select({ position: Position, velocity: Velocity }, { none: [Body] });
   * ticker.add({
   *   name: 'drift',
   *   step({ dt }) {
   *     for (const { position, velocity } of movers) position.x += velocity.x * dt;
   *   },
   * });
   * ```
   */
  select<const S extends SelectionShape>(shape: S, filter: QueryFilter = {}): Selection<S> {
    if (!isRecord(shape) || !isRecord(filter) || !Array.isArray(filter.all ?? [])) {
      throw new TypeError(
        'select takes named components, then perhaps a filter: select({ position: Position }, { none: [Body] }).',
      );
    }
    if (Object.hasOwn(shape, 'entity')) {
      throw new TypeError(
        'select gives the handle under the name "entity"; give the component another name.',
      );
    }
    const storage = this.#storage;
    const [names, components] = [Object.keys(shape), Object.values(shape)];
    const query = this.query({
      ...filter,
      all: components.concat((filter as QueryFilter).all ?? []),
    }) as LiveQuery;
    const key = JSON.stringify([names, components.map(({ name }) => name), query.key]);
    let selection = this.#selections.get(key);
    if (!selection) {
      const rows = components.map((component) => rowsOf(storage.store(component), storage));
      selection = new LiveSelection(query, storage, names, rows);
      this.#selections.set(key, selection);
    }
    return selection as unknown as Selection<S>;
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
    const commands = this.#state.commands.filter(({ name }) => name === type.name);
    this.#state.commandNames.check(type, commands);
    return commands.map(({ values, player }) => ({ ...values, player }) as ReceivedCommand<F>);
  }

  #storeOf(init: ComponentInit): Store {
    if (typeof init?.component !== 'function') refuseInit(init);
    return this.#storage.store(init.component);
  }

  #storeToAdd(slot: number, init: ComponentInit): Store {
    const store = this.#storeOf(init);
    if (store.component === Local && !store.members.has(slot)) refuseLocal();
    return store;
  }

  #storeToRemove(slot: number, component: AnyComponent): Store {
    const store = this.#storage.store(component);
    if (component === Local && store.members.has(slot)) refuseLocal();
    return store;
  }

  #checked(init: ComponentInit, store: Store, entity: Entity): ValueList {
    if (init.values === NO_VALUES) return NOTHING_GIVEN;
    if (init instanceof CheckedInit) return init.list;
    return store.schema.check(init.values as LooseValues, entity, this.#storage);
  }

  #slotOfLiving(entity: Entity): number {
    return this.isAlive(entity) ? slotOf(entity) : refuseDead(entity);
  }

  #slotOfHolder(entity: Entity, store: Store): number {
    const slot = this.#slotOfLiving(entity);
    return store.members.has(slot) ? slot : refuseMissing(this.#state, entity, store);
  }
}

// The errors are made out here, which keeps the methods above small enough for V8 to inline.

function refuseInit(init: unknown): never {
  const fix = typeof init === 'function' ? `call it: ${init.name}()` : 'write Position({ x, y })';
  throw new TypeError(`Expected a component with its values, but got ${describe(init)}; ${fix}.`);
}

function refuseDead(entity: Entity): never {
  throw new Error(`Entity ${describe(entity)} is not alive; check world.isAlive first.`);
}

function refuseMissing({ explainers, storage }: WorldState, entity: Entity, { component }: Store): never {
  const reasons = Array.from(explainers, (explain) => explain(entity, component));
  const advice = reasons.find(Boolean) ?? 'check world.has, or use world.add';
  throw new Error(`Entity ${storage.label(entity)} has no ${component.name}; ${advice}.`);
}

function refuseLocal(): never {
  throw new Error('An entity is Local or not for life; give Local() to world.spawn.');
}
