import type { AnyComponent } from '../world/components/component.ts';
import { type Entity, slotOf } from '../world/entities/entity.ts';
import type { Query } from '../world/queries/query.ts';
import type { World } from '../world/world.ts';
import { trackChanges } from './component-store.ts';

/** How `objectPerEntity` makes, updates and frees its objects. */
export interface ObjectHooks<T> {
  create(entity: Entity): T;
  /** Called after `create`, and again whenever one of the `watch` components may have changed on the entity. */
  update?(object: T, entity: Entity): void;
  /** The entity may be dead by now. */
  destroy?(object: T, entity: Entity): void;
  readonly watch?: readonly AnyComponent[];
}

/** One object for each entity of a query. Made by `objectPerEntity`. Iterating gives `[entity, object]` pairs. */
export interface EntityObjects<T> extends Iterable<readonly [Entity, T]> {
  readonly size: number;
  /** An entity's object, as of the last `sync`. */
  get(entity: Entity): T | undefined;
  /**
   * Catches up with the world, visiting only what has changed. With `updatesAll`, every object is updated. If a hook
   * throws, the other entities are still visited, and the first error is then thrown.
   */
  sync(updatesAll?: boolean): void;
  /** Destroys every object. The next `sync` makes them again. */
  clear(): void;
}

/**
 * Keeps one object of yours, such as a Pixi container or a playing sound, for each entity of a query. It follows
 * spawns, despawns, loads and rollbacks.
 *
 * @example
 * ```ts
 * import { createRuntime, Name } from 'bolide';
 * import { objectPerEntity } from 'bolide/plugin-kit';
 *
 * const { world, ticker } = await createRuntime();
 * const items = objectPerEntity(world, world.query(Name), {
 *   watch: [Name],
 *   create: () => document.body.appendChild(document.createElement('p')),
 *   update: (item, entity) => item.replaceChildren(world.get(entity, Name).text),
 *   destroy: (item) => item.remove(),
 * });
 * ticker.add({ name: 'list of names', frame: () => items.sync() });
 * ```
 */
export function objectPerEntity<T>(world: World, query: Query, hooks: ObjectHooks<T>): EntityObjects<T> {
  const changes = trackChanges(world, [query, ...(hooks.watch ?? [])]);
  const bySlot = new Map<number, readonly [Entity, T]>();

  const drop = (slot: number): void => {
    const pair = bySlot.get(slot);
    if (!pair) return;
    bySlot.delete(slot);
    hooks.destroy?.(pair[1], pair[0]);
  };

  const dropIfGone = (slot: number): void => {
    const pair = bySlot.get(slot);
    if (pair && !query.has(pair[0])) drop(slot);
  };

  const refresh = (slot: number): void => {
    const entity = world.entityAt(slot);
    if (!query.has(entity)) return;
    // A hook may have despawned one entity and spawned another in its slot.
    dropIfGone(slot);
    const pair = bySlot.get(slot) ?? ([entity, hooks.create(entity)] as const);
    bySlot.set(slot, pair);
    hooks.update?.(pair[1], entity);
  };

  const visit = (slots: ArrayLike<number>, ...passes: readonly ((slot: number) => void)[]): void => {
    const errors: unknown[] = [];
    for (const pass of passes) {
      for (let index = 0; index < slots.length; index++) {
        try {
          pass(slots[index]);
        } catch (error) {
          errors.push(error);
        }
      }
    }
    if (errors.length > 0) throw errors[0];
  };

  return {
    get size() {
      return bySlot.size;
    },
    get(entity) {
      const pair = bySlot.get(slotOf(entity));
      return pair?.[0] === entity ? pair[1] : undefined;
    },
    sync(updatesAll = false) {
      if (updatesAll) changes.reset();
      const slots = changes.take();
      if (slots.length > 0) visit(slots, dropIfGone, refresh);
    },
    clear() {
      changes.reset();
      visit([...bySlot.keys()], drop);
    },
    [Symbol.iterator]: () => bySlot.values(),
  };
}
