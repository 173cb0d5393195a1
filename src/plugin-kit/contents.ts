import type { AnyComponent } from '../world/components/component.ts';
import type { Entity } from '../world/entities/entity.ts';
import type { EventType } from '../world/messages/event.ts';
import type { Resource } from '../world/resource.ts';
import { stateOf, type World } from '../world/world.ts';

/** For tools: the components of an entity, none if it is dead; with no entity, all that the world has used. */
export const componentsOf = (world: World, entity?: Entity): AnyComponent[] =>
  stateOf(world)
    .storage.stores.map(({ component }) => component)
    .filter((component) => entity === undefined || world.has(entity, component));

/** For tools: the resources that the world has used. */
export const resourcesOf = (world: World): Resource<object>[] => [...stateOf(world).resources.values.keys()];

/** The events of a kind that the next step or the next frame will read, each once. */
export function unreadEvents<T>(world: World, type: EventType<T>): Set<T> {
  const { forSteps, forFrames } = stateOf(world).events.named(type.name);
  return new Set([...forSteps.open, ...forFrames.open] as T[]);
}

/** An entity as an error message should show it: `14`, or `14 ("player")` if it has a `Name`. */
export const entityLabel = (world: World, entity: Entity): string => stateOf(world).storage.label(entity);
