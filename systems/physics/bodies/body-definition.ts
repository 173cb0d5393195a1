import { Body, Chain, Compound, OneWay, partsOf, SHAPES } from '../../../components/index.ts';
import { type Entity, magnitude, type Vector, type World } from '../../../src/index.ts';
import { entityLabel } from '../../../src/plugin-kit/index.ts';
import type { SidedShape } from '../corrections/index.ts';
import type { BodySettings, ShapeDefinition } from '../engine/engine.ts';
import { capsuleDensities } from '../shapes/capsule-pieces.ts';
import { enginePieces } from '../shapes/engine-pieces.ts';
import { BodyError, checkField } from './body-error.ts';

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
  checkField(world, entity, 'Body.linearDamping', body.linearDamping, 0, MOST);
  checkField(world, entity, 'Body.angularDamping', body.angularDamping, 0, MOST);
  checkField(world, entity, 'Body.gravityScale', body.gravityScale, -MOST, MOST);
  return body;
}

type Material = Pick<ShapeDefinition, 'density' | 'friction' | 'restitution'>;

function checkMaterial(
  world: World,
  entity: Entity,
  label: string,
  { density, friction, restitution }: Material,
): Material {
  return {
    density: checkField(world, entity, `${label}.density`, density, 1 / MOST, MOST),
    friction: checkField(world, entity, `${label}.friction`, friction, 0, MOST),
    restitution: checkField(world, entity, `${label}.restitution`, restitution, 0, MOST),
  };
}

/** The direction of an entity's solid side as a unit vector or zero, if it has `OneWay`. */
function solidSideOf(world: World, entity: Entity): Vector | undefined {
  if (!world.has(entity, OneWay)) return undefined;
  const { x, y } = world.get(entity, OneWay);
  checkField(world, entity, 'OneWay.x', x, -MOST, MOST);
  checkField(world, entity, 'OneWay.y', y, -MOST, MOST);
  const length = magnitude({ x, y }) || 1;
  return { x: x / length, y: y / length };
}

/** An entity's shapes for the engine. Throws a `BodyError` if it could not take them. */
export function shapesOf(world: World, entity: Entity, pixelsPerMeter: number): SidedShape[] {
  const { type, density, friction, restitution, sensor, layer, mask } = world.get(entity, Body);
  checkMaterial(world, entity, 'Body', { density, friction, restitution });
  const shapes: SidedShape[] = [];
  const side = solidSideOf(world, entity);
  const material = { density, friction, restitution, sensor, layer, mask };
  if (type === 'dynamic' && world.has(entity, Chain)) {
    throw new BodyError(
      entity,
      `Entity ${entityLabel(world, entity)} has a Chain, which has no mass; make its Body static or kinematic, or use an Outline.`,
    );
  }
  for (const component of SHAPES) {
    for (const [index, part] of partsOf(world, entity, component).entries()) {
      const label = component === Compound ? `Compound.parts[${index}]` : component.name;
      const own = checkMaterial(world, entity, label, { ...material, ...part });
      const sided = side && { oneWay: { ...side } };
      const pieces = enginePieces(part, { world, entity, label, pixelsPerMeter });
      const factors = part.shape === 'capsule' ? capsuleDensities(part, pieces, pixelsPerMeter) : undefined;
      for (const [at, geometry] of pieces.entries()) {
        shapes.push({ geometry, ...material, ...sided, ...own, density: own.density * (factors?.[at] ?? 1) });
      }
    }
  }
  if (shapes.length > 0 || type !== 'dynamic') return shapes;
  const names = SHAPES.flatMap((component) => (component === Chain ? [] : component.name)).join(', ');
  throw new BodyError(
    entity,
    `Entity ${entityLabel(world, entity)} has a dynamic Body but no shape, and so no mass; give it one of ${names}.`,
  );
}
