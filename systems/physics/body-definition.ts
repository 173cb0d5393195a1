import { Body } from '../../components/index.ts';
import type { Entity, World } from '../../src/index.ts';
import { BodyError, checkField } from './body-error.ts';
import { COLLIDERS } from './colliders.ts';
import type { BodySettings, ShapeDefinition } from './engine.ts';

/** Far past any use, and far short of overflowing an engine's 32-bit sums. */
const MOST = 1e9;

/** The fields of `Body` that {@link settingsOf} reads. */
export const SETTINGS_FIELDS = [
  'type',
  'linearDamping',
  'angularDamping',
  'gravityScale',
  'fixedRotation',
  'canSleep',
  'bullet',
];

/** The fields of `Body` that {@link shapesOf} reads. */
export const SHAPE_FIELDS = ['type', 'density', 'friction', 'restitution', 'sensor', 'layer', 'mask'];

/** An entity's settings for the engine. Throws a `BodyError` if they are out of range. */
export function settingsOf(world: World, entity: Entity): BodySettings {
  const body = world.get(entity, Body);
  checkField(entity, 'Body.linearDamping', body.linearDamping, 0, MOST);
  checkField(entity, 'Body.angularDamping', body.angularDamping, 0, MOST);
  checkField(entity, 'Body.gravityScale', body.gravityScale, -MOST, MOST);
  return body;
}

/** An entity's shapes for the engine. Throws a `BodyError` if it could not take them. */
export function shapesOf(world: World, entity: Entity, pixelsPerMeter: number): ShapeDefinition[] {
  const { type, density, friction, restitution, sensor, layer, mask } = world.get(entity, Body);
  checkField(entity, 'Body.density', density, 1 / MOST, MOST);
  checkField(entity, 'Body.friction', friction, 0, MOST);
  checkField(entity, 'Body.restitution', restitution, 0, MOST);
  const shapes: ShapeDefinition[] = [];
  for (const collider of COLLIDERS) {
    if (!world.has(entity, collider.component)) continue;
    for (const geometry of collider.pieces(world, entity, pixelsPerMeter)) {
      shapes.push({ geometry, density, friction, restitution, sensor, layer, mask });
    }
  }
  if (shapes.length > 0 || type !== 'dynamic') return shapes;
  const names = COLLIDERS.map(({ component }) => component.name).join(', ');
  throw new BodyError(
    entity,
    `Entity ${entity} has a dynamic Body but no shape, and so no mass; give it one of ${names}.`,
  );
}
