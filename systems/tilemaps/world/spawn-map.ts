import { Body, FromMap, Position, Tilemap } from '../../../components/index.ts';
import { isRecord, stateOf } from '../../../src/for-plugins.ts';
import { type Entity, Local, MAX_ENTITIES } from '../../../src/index.ts';
import { checkValues, rejectUnknownOptions } from '../../../src/plugin-kit/index.ts';
import { type ColliderRules, MapCollision, planColliders } from '../colliders/map-colliders.ts';
import type { MapFile } from '../model/map.ts';
import type { SpawnMapOptions } from '../tilemaps-api.ts';
import type { MapWorld } from './change-tiles.ts';
import { findLevel, levelKey, missingLevel } from './find-level.ts';
import { planObjectEntities } from './object-entities.ts';

const OPTIONS = ['x', 'y', 'level', 'templates', 'solid', 'oneWay', 'sensor', 'body', 'local'];
/** In metres: twice the thinnest shape that physics takes. */
const THINNEST = 0.02;

function namesOf(option: 'solid' | 'oneWay' | 'sensor', options: SpawnMapOptions): string[] {
  const names = options[option] ?? [];
  if (Array.isArray(names) && names.every((name) => typeof name === 'string' && name !== '')) {
    return [option, ...names].map((name) => name.toLowerCase());
  }
  throw new TypeError(
    `${option} must be a list of the names of layers, classes or properties, such as ['Ground'].`,
  );
}

function rulesOf(options: SpawnMapOptions, least: number): ColliderRules {
  const given = options.body || {};
  rejectUnknownOptions('The body of a map', given, ['type', 'friction', 'restitution', 'layer', 'mask']);
  const body: Partial<Body> = Object.fromEntries(
    Object.entries(given).filter(([, value]) => value !== undefined),
  );
  checkValues(Body(body));
  if (body.type === 'dynamic')
    throw new RangeError("A map's body cannot be dynamic; make it 'static' or 'kinematic'.");
  const [solid, oneWay, sensor] = (['solid', 'oneWay', 'sensor'] as const).map((name) =>
    namesOf(name, options),
  );
  return { solid, oneWay, sensor, least, body };
}

/** Spawns a map with its objects, and with its colliders if the game has physics. All is checked before anything is spawned. */
export function spawnMap(
  { world, parts, colliders }: MapWorld,
  file: MapFile,
  options: SpawnMapOptions,
  pixelsPerMeter: number | undefined,
): Entity {
  rejectUnknownOptions('tilemaps.spawn', options, OPTIONS);
  const { x = 0, y = 0, level = '', templates = {} } = options;
  checkValues(Position({ x, y }));
  if (!isRecord(templates))
    throw new TypeError('templates must be an object of templates by class, such as { Coin }.');
  const map = findLevel(file, level);
  if (!map) throw missingLevel(file, level);

  // A scene's `setup`, or a local scene, makes all that it spawns local.
  const { implied, phase } = stateOf(world);
  const isLocal = options.local || implied[phase.depth]?.some(({ component }) => component === Local);
  const rules = rulesOf(options, THINNEST * (pixelsPerMeter ?? 50));
  const collides = pixelsPerMeter !== undefined && options.body !== false && !isLocal;
  const objects = planObjectEntities(file, map, templates, { x, y }, rules.least);
  const bodies = collides
    ? planColliders(file, map, rules, ({ className }) => Object.hasOwn(templates, className))
    : [];
  for (const { inits } of bodies) inits.forEach(checkValues);
  const needed = 1 + objects.length + bodies.length;
  const room = MAX_ENTITIES - world.size + world.query(Local).size;
  if (needed > room) {
    throw new RangeError(
      `${file.name} needs ${needed} entities, and the world has room for ${room}; despawn some first.`,
    );
  }

  const local = isLocal ? [Local()] : [];
  const entity = world.spawn(
    ...local,
    Tilemap({ file: file.name, level: levelKey(file, map), spawnedClasses: Object.keys(templates).sort() }),
    Position({ x, y }),
    ...(collides ? [MapCollision({ rules, x, y })] : []),
  );
  try {
    for (const { id, inits } of objects)
      world.spawn(...local, FromMap({ map: entity, object: id }), ...inits);
    for (const body of bodies) colliders.spawn(entity, body);
  } catch (error) {
    // No check can foresee all, such as two components of the same name.
    parts.despawn(entity);
    throw error;
  }
  return entity;
}
