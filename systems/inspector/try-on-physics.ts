import type { Entity, PluginContext } from '../../src/index.ts';
import type { PhysicsApi } from '../physics/index.ts';

/**
 * Throws if an edit would make the physics drop an entity, or with no entity its gravity. A field's own rules cannot
 * know that: a radius of 0 is fine in a shape that is only drawn. It tries the edit and takes it back.
 */
export function tryOnPhysics<Value>(
  { findPlugin }: PluginContext,
  entity: Entity | undefined,
  write: (value: Value) => void,
  [before, after]: readonly [Value, Value],
): void {
  const physics = findPlugin<PhysicsApi>('physics');
  // What is broken already must be open to mending, one field at a time.
  if (!physics || physics.faultOf(entity)) return;
  write(after);
  const fault = physics.faultOf(entity);
  write(before);
  if (fault) throw fault;
}
