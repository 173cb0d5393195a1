import {
  copyStore,
  isLocalSlot,
  type Snapshot,
  type Storage,
  type Store,
  type StoreSnapshot,
  stateOf,
} from '../../../src/for-plugins.ts';
import type { Entity, World } from '../../../src/index.ts';
import { type ChangeTracker, trackChanges } from '../../../src/plugin-kit/index.ts';

/** One cosmetic component, and the entities on which the view has written it, by slot. */
interface Decorated {
  readonly changes: ChangeTracker;
  readonly entities: Map<number, Entity>;
}

/** A component's values at some moment, with the texts that their ids stand for. */
interface Copy {
  readonly values: StoreSnapshot | undefined;
  readonly texts: ReadonlyMap<number, string>;
}

const has = ({ values }: Copy, slot: number): boolean => values?.members.has(slot) === true;

function cell({ values, texts }: Copy, field: number, isText: boolean, slot: number): number | string {
  const stored = values ? values.columns[field][slot - values.start] : 0;
  return isText ? (texts.get(stored) ?? '') : stored;
}

/**
 * The cosmetic components that the view has put on the simulation's entities, or has changed. A re-run repeats
 * what steps wrote but not what frames did, so these are carried across each correction.
 */
export class Decorations {
  readonly #world: World;
  readonly #storage: Storage;
  readonly #byStore = new Map<Store, Decorated>();

  constructor(world: World) {
    this.#world = world;
    this.#storage = stateOf(world).storage;
    this.skipChanges();
  }

  /** Call it before steps: what has been written since the last one is the view's. */
  noteChanges(): void {
    this.#findStores();
    for (const [store, { changes, entities }] of this.#byStore) {
      const slots = changes.take();
      // A list of every slot says nothing of components that were removed.
      const isEverything = slots.length >= this.#world.extent - 1;
      for (const slot of slots) {
        const entity =
          isLocalSlot(slot) || (isEverything && !store.members.has(slot))
            ? undefined
            : this.#world.entityAt(slot);
        if (entity) entities.set(slot, entity);
      }
    }
  }

  /** Call it after steps. */
  skipChanges(): void {
    this.#findStores();
    for (const { changes } of this.#byStore.values()) changes.skip();
  }

  /**
   * Copies them before a correction that starts from `base`. The function that it returns puts them back, on the
   * entities that have stayed. Where the re-run has changed what the view had left as in `base`, the re-run wins,
   * unless the host's state was loaded on the way.
   */
  hold(base: Snapshot): (hasStayed: (entity: Entity) => boolean, hasLoaded: boolean) => void {
    const { texts } = this.#storage.table;
    const held = [...this.#byStore]
      .filter(([, { entities }]) => entities.size > 0)
      .map(([store, { entities }]) => ({ store, entities, shown: { values: copyStore(store), texts } }));
    return (hasStayed, hasLoaded) => {
      for (const { store, entities, shown } of held) {
        const before = hasLoaded ? undefined : { values: base.stores.get(store), texts: base.texts };
        for (const [slot, entity] of entities) {
          if (hasStayed(entity)) this.#putBack(store, slot, shown, before);
          else entities.delete(slot);
        }
      }
    };
  }

  #putBack(store: Store, slot: number, shown: Copy, base: Copy | undefined): void {
    const storage = this.#storage;
    const isInBase = base !== undefined && has(base, slot);
    const isThere = store.members.has(slot);
    if (!has(shown, slot)) {
      if (isThere && (isInBase || !base)) storage.detach(slot, store);
      return;
    }
    const { fields } = store.schema;
    const isAsInBase = ({ index, codec }: (typeof fields)[number]): boolean => {
      const isText = codec.kind === 'interned';
      return isInBase && cell(shown, index, isText, slot) === cell(base, index, isText, slot);
    };
    if (!isThere && isInBase && fields.every(isAsInBase)) return;
    if (!isThere) storage.attach(slot, store);
    for (const field of fields) {
      if (isThere && isAsInBase(field)) continue;
      const value = cell(shown, field.index, field.codec.kind === 'interned', slot);
      store.columns[field.index][slot] = typeof value === 'string' ? storage.table.intern(value) : value;
    }
    store.changes.mark(slot);
    if (isThere) return;
    storage.announceAdded(slot, store);
    storage.observer?.changed(slot);
  }

  #findStores(): void {
    for (const store of this.#storage.stores) {
      if (!store.component.cosmetic || this.#byStore.has(store)) continue;
      this.#byStore.set(store, {
        changes: trackChanges(this.#world, [store.component]),
        entities: new Map(),
      });
    }
  }
}
