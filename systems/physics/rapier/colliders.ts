import type { ColliderDesc, RigidBody } from '@dimforge/rapier2d-deterministic-compat';
import type { Vector } from '../../../src/index.ts';
import type { ShapeDefinition } from '../adapter/index.ts';
import { groupsOf, needsHook } from './filter.ts';
import type { Rapier } from './load.ts';
import { describePolygon, flatten, isStraight } from './polygons.ts';
import { type ColliderRecord, type Context, indexOf } from './state.ts';

/** Leaves out the points that lie on the way between their neighbours, since a body can catch on any joint. */
function withoutStraightJoins(points: readonly Vector[]): Vector[] {
  const kept = [points[0]];
  for (let index = 1; index < points.length - 1; index++) {
    if (!isStraight(kept[kept.length - 1], points[index], points[index + 1], 1e-5)) kept.push(points[index]);
  }
  return [...kept, points[points.length - 1]];
}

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
      return rapier.ColliderDesc.polyline(
        flatten(withoutStraightJoins(loop ? [...points, points[0]] : points)),
      );
    }
  }
}

/** Adds a shape to a body. One that starts asleep asks for the hook during its first step. */
export function createCollider(
  { rapier, world, state }: Context,
  body: RigidBody,
  shape: ShapeDefinition,
  isNewSleeper: boolean,
): ColliderRecord {
  const description = describe(rapier, shape)
    // The product of two roots is the geometric mean, for which Rapier has no rule.
    .setFriction(Math.sqrt(shape.friction))
    .setFrictionCombineRule(rapier.CoefficientCombineRule.Multiply)
    .setRestitution(shape.restitution)
    .setRestitutionCombineRule(rapier.CoefficientCombineRule.Max)
    .setSensor(shape.sensor)
    .setCollisionGroups(groupsOf(shape))
    .setActiveEvents(shape.sensor ? rapier.ActiveEvents.NONE : rapier.ActiveEvents.COLLISION_EVENTS);
  if (isNewSleeper || needsHook(shape)) description.setActiveHooks(rapier.ActiveHooks.FILTER_CONTACT_PAIRS);
  const id = world.createCollider(description, body).handle;
  const record = { id, body: indexOf(body.handle), shape, offset: description.translation };
  state.colliders[indexOf(id)] = record;
  if (shape.sensor) state.overlaps.set(record, []);
  return record;
}

/** Forgets a collider that Rapier is about to remove. */
export function forgetCollider({ state }: Context, collider: ColliderRecord): void {
  state.colliders[indexOf(collider.id)] = undefined;
  state.overlaps.delete(collider);
  state.visited.delete(collider.body);
}
