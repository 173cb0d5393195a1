import type { ColliderDesc, RigidBody } from '@dimforge/rapier2d-deterministic-compat';
import type { ShapeDefinition } from '../adapter/index.ts';
import { segmentsOf } from './chains.ts';
import { groupsOf, needsHook } from './filter.ts';
import type { Rapier } from './load.ts';
import { describePolygon, flatten } from './polygons.ts';
import { type ColliderRecord, type Context, indexOf, type Segment } from './state.ts';

function describe(rapier: Rapier, { geometry, density }: ShapeDefinition): ColliderDesc {
  switch (geometry.kind) {
    case 'circle':
      return rapier.ColliderDesc.ball(geometry.radius)
        .setTranslation(geometry.center.x, geometry.center.y)
        .setDensity(density);
    case 'polygon':
      return describePolygon(rapier, geometry.corners, density);
    case 'chain': {
      const { points, loop } = geometry;
      return rapier.ColliderDesc.polyline(flatten(loop ? [...points, points[0]] : points));
    }
  }
}

function createCollider(
  { rapier, world, state }: Context,
  body: RigidBody,
  shape: ShapeDefinition,
  isNewSleeper: boolean,
  segment?: Segment,
): ColliderRecord {
  const description = (
    segment ? rapier.ColliderDesc.segment(segment.from, segment.to) : describe(rapier, shape)
  )
    // The product of two roots is the geometric mean, for which Rapier has no rule.
    .setFriction(Math.sqrt(shape.friction))
    .setFrictionCombineRule(rapier.CoefficientCombineRule.Multiply)
    .setRestitution(shape.restitution)
    .setRestitutionCombineRule(rapier.CoefficientCombineRule.Max)
    .setSensor(shape.sensor)
    .setCollisionGroups(groupsOf(shape))
    .setActiveEvents(shape.sensor ? rapier.ActiveEvents.NONE : rapier.ActiveEvents.COLLISION_EVENTS);
  if (isNewSleeper || needsHook(state, indexOf(body.handle), shape))
    description.setActiveHooks(rapier.ActiveHooks.FILTER_CONTACT_PAIRS);
  const id = world.createCollider(description, body).handle;
  const record = { id, body: indexOf(body.handle), shape, offset: description.translation, segment };
  state.colliders[indexOf(id)] = record;
  if (shape.sensor) state.overlaps.set(record, []);
  return record;
}

/** Adds a shape to a body. One that starts asleep asks for the hook during its first step. */
export function createColliders(
  context: Context,
  body: RigidBody,
  shape: ShapeDefinition,
  isNewSleeper: boolean,
): ColliderRecord[] {
  const { geometry, sensor } = shape;
  if (geometry.kind !== 'chain' || sensor) return [createCollider(context, body, shape, isNewSleeper)];
  return segmentsOf(geometry.points, geometry.loop).map((segment) =>
    createCollider(context, body, shape, isNewSleeper, segment),
  );
}

/** Forgets a collider that Rapier is about to remove. */
export function forgetCollider({ state }: Context, collider: ColliderRecord): void {
  state.colliders[indexOf(collider.id)] = undefined;
  state.overlaps.delete(collider);
  state.visited.delete(collider.body);
}
