import {
  $internal,
  addComponent,
  addEntity,
  type ComponentData,
  commitRemovals,
  createWorld,
  hasComponent,
  type InternalWorld,
  type Query,
  registerComponent,
  removeComponent,
  removeEntity,
  set,
  type WorldContext,
} from 'bitecs';
import { type Storage, type StorageObserver, type Store, stateOf } from '../../src/for-plugins.ts';
import { type Entity, NO_ENTITY, type World } from '../../src/index.ts';
import { Observers } from './observers.ts';
import { orderBySlot } from './order-by-slot.ts';

/**
 * A private bitecs world that follows a Bolide world, through bitecs's own functions. It holds every entity, and
 * those components that bitecs code has named.
 */
export class Mirror implements StorageObserver {
  readonly context: WorldContext;
  readonly #bitecs = createWorld();
  readonly #world: World;
  readonly #storage: Storage;
  readonly #observers: Observers;
  readonly #components: { store: Store; columns: object }[] = [];
  /** By slot: the entity that the bitecs id stands for. */
  readonly #entities: Entity[] = [];
  readonly #isDeleted: () => boolean;
  #isRestoring = false;

  constructor(world: World, isDeleted: () => boolean) {
    const state = stateOf(world);
    this.context = (this.#bitecs as InternalWorld)[$internal];
    this.#world = world;
    this.#isDeleted = isDeleted;
    this.#storage = state.storage;
    this.#observers = new Observers((error) => state.reportError('bitecs observer', error));
    this.#copyAll();
  }

  /** What bitecs knows of a component, if these are the columns of one. The first call copies who has it. */
  component(columns: object): ComponentData | undefined {
    return this.context.componentMap.get(columns) ?? this.#addComponent(columns);
  }

  /** The columns of all that an entity has, in the order of their names. */
  componentsAt(slot: number): object[] {
    return this.#storage.stores
      .filter(({ members }) => members.has(slot))
      .map(({ component }) => component)
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map((component) => this.#world.readColumns(component as Parameters<World['readColumns']>[0]));
  }

  /** Takes in a query that bitecs has made and is about to fill. */
  addQuery(hash: string, query: Query): void {
    orderBySlot(query);
    this.#observers.adopt(query);
    this.context.queriesHashMap.set(hash, query);
    // These are the queries that bitecs tries a new entity against. It forgets the one with no terms.
    if (query.allComponents.length === 0) this.context.notQueries.add(query);
  }

  /** Forgets a query. bitecs would leave it half updated. */
  removeQuery(hash: string): void {
    const { queriesHashMap, notQueries, componentMap } = this.context;
    const query = queriesHashMap.get(hash);
    if (!query) return;
    queriesHashMap.delete(hash);
    notQueries.delete(query);
    for (const columns of query.allComponents) componentMap.get(columns)?.queries.delete(query);
    this.#observers.drop(query);
  }

  willChange(): void {
    if (this.#isDeleted()) this.#observers.clear();
    if (!this.#observers.isCalling) return;
    throw new Error(
      'A bitecs observer cannot spawn, despawn, add or remove, because it runs in the middle of other code. ' +
        'Emit an event with world.emit, and make the change in a system.',
    );
  }

  changed(slot: number): void {
    if (this.#isRestoring) return;
    this.#copy(slot);
    this.#observers.call();
  }

  /** As in bitecs, `onRemove` runs when the entity has left its queries but still has its components. */
  despawning(slot: number): void {
    if (this.#isRestoring) return;
    this.willChange();
    this.#leaveQueries(slot);
    this.#observers.call();
    this.#removeEntity(slot);
  }

  restoring(restore: () => void): void {
    this.willChange();
    this.#isRestoring = true;
    try {
      restore();
      this.#copyAll();
      // Observers hear of the difference, but what they do about it must not become part of the restored game.
      if (this.#observers.call()) restore();
    } finally {
      this.#isRestoring = false;
    }
  }

  #copyAll(): void {
    for (let slot = 1; slot < this.#world.extent; slot++) {
      const mirrored = this.#entities[slot] ?? NO_ENTITY;
      const entity = this.#world.entityAt(slot);
      if (mirrored !== NO_ENTITY && mirrored !== entity) {
        this.#leaveQueries(slot);
        this.#removeEntity(slot);
      }
      if (entity !== NO_ENTITY) this.#copy(slot);
    }
  }

  /** Makes the id of a living entity exist, with the components that the entity has. */
  #copy(slot: number): void {
    const bitecs = this.#bitecs;
    this.#observers.beforeChange(slot);
    if (!this.#entities[slot]) this.#addEntity(slot);
    for (const { store, columns } of this.#components) {
      const has = store.members.has(slot);
      if (has === hasComponent(bitecs, slot, columns)) continue;
      if (has) this.#attach(slot, columns);
      else removeComponent(bitecs, slot, columns);
    }
    commitRemovals(bitecs);
    this.#observers.afterChange(slot);
  }

  #addEntity(slot: number): void {
    // bitecs reuses the first dead id in this list, and the mirror leaves no others there.
    this.context.entityIndex.dense.push(slot);
    addEntity(this.#bitecs);
    this.#entities[slot] = this.#world.entityAt(slot);
  }

  #leaveQueries(slot: number): void {
    this.#observers.beforeChange(slot);
    for (const query of this.context.queries) query.remove(slot);
    this.#observers.afterChange(slot);
  }

  #removeEntity(slot: number): void {
    removeEntity(this.#bitecs, slot);
    commitRemovals(this.#bitecs);
    this.context.entityIndex.dense.pop();
    this.#entities[slot] = NO_ENTITY;
  }

  #addComponent(columns: object): ComponentData | undefined {
    const store = this.#storage.stores.find(({ columnsByName }) => columnsByName === columns);
    if (!store) return undefined;
    const data = registerComponent(this.#bitecs, columns);
    this.#components.push({ store, columns });
    for (const slot of store.members.list()) this.#attach(slot, columns);
    return data;
  }

  #attach(slot: number, columns: object): void {
    // Without `set`, bitecs would mistake a field named `component` or `data` for the properties that `set` makes.
    addComponent(this.#bitecs, slot, set(columns, undefined));
  }
}
