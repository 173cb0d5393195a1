import type { World } from 'bolide';
import type { Position } from 'bolide/components';
import { ContactBegun, ProjectileHit } from 'bolide/physics';
import { componentsOf, resourcesOf } from 'bolide/plugin-kit';

function holdsNaN(value: unknown): boolean {
  return (
    Number.isNaN(value) ||
    (typeof value === 'object' && value !== null && Object.values(value).some(holdsNaN))
  );
}

/** Says where a component, a resource or an event of physics holds NaN, if any does. */
export function findNaN(world: World): string | undefined {
  for (const component of componentsOf(world)) {
    for (const entity of world.query(component)) {
      if (holdsNaN(world.get(entity, component as typeof Position)))
        return `${component.name} on entity ${entity}`;
    }
  }
  const resource = resourcesOf(world).find((each) => holdsNaN(world.resource(each)));
  return (
    resource ??
    [ContactBegun, ProjectileHit].find((type) => holdsNaN(world.events(type as typeof ContactBegun)))
  )?.name;
}
