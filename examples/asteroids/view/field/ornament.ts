import { type AnyComponent, type ComponentInit, type Entity, Local, type System, type World } from 'bolide';
import { Parent } from 'bolide/components';

/** Something that follows from an entity as it is now. */
export type From<T> = (world: World, entity: Entity) => T;

/**
 * Keeps a local child on each entity that has a component, through loads and rewinds too. `look` describes the
 * child in every frame or, given a `variant`, whenever that changes.
 */
export function ornament(
  name: string,
  wornBy: AnyComponent,
  look: From<readonly ComponentInit[]>,
  variant?: From<number>,
): System {
  const worn = new Map<Entity, { child: Entity; variant?: number }>();
  return {
    name,
    frame({ world }) {
      for (const [wearer, { child }] of worn) {
        if (world.has(wearer, wornBy) && world.isAlive(child)) continue;
        world.despawn(child);
        worn.delete(wearer);
      }
      for (const wearer of world.query(wornBy)) {
        const before = worn.get(wearer);
        const now = variant?.(world, wearer);
        if (variant && before?.variant === now) continue;
        const child = before?.child ?? world.spawn(Local(), Parent({ entity: wearer }));
        world.add(child, ...look(world, wearer));
        worn.set(wearer, { child, variant: now });
      }
    },
  };
}
