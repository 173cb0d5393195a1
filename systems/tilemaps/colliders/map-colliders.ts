import { defineLazyComponent } from '../../../components/for-plugins.ts';
import {
  Body,
  Chain,
  Compound,
  MapCollider,
  OneWay,
  Position,
  Rotation,
  Velocity,
} from '../../../components/index.ts';
import { equalsPlain, isRecord } from '../../../src/for-plugins.ts';
import { type ComponentInit, data, type Entity, type Query, type World } from '../../../src/index.ts';
import { type Cell, cellCorner } from '../model/grid.ts';
import type { MapData, MapFile, MapLayer, MapObject, TileLayer } from '../model/map.ts';
import { CHUNK, chunkKey, chunkOf } from '../world/chunks.ts';
import { layerKeys } from '../world/layer-keys.ts';
import type { MapInstance } from '../world/map-instances.ts';
import type { MapParts } from '../world/map-parts.ts';
import { fromPose, type Pose, poseOf } from '../world/pose.ts';
import { planObjects } from './object-shapes.ts';
import type { BodyPlan } from './shape-set.ts';
import { surfaceKey } from './surfaces.ts';
import { type ShapeRules, TileShapes } from './tile-shapes.ts';

/** All that `spawn` was told about colliders. It is saved, so that tiles changed after a load collide in the same way. */
export interface ColliderRules extends ShapeRules {
  readonly body: Partial<Body>;
}

const isList = (names: unknown): boolean =>
  Array.isArray(names) && names.every((name) => typeof name === 'string');

const areSound = (rules: ColliderRules | null): boolean =>
  isRecord(rules?.body) && [rules.solid, rules.oneWay, rules.sensor].every(isList) && rules.least > 0;

/** On a map that has colliders. The pose is the one that they were last placed for. */
export const MapCollision = defineLazyComponent(
  'BolideMapCollision',
  {
    rules: data<ColliderRules>({ solid: [], oneWay: [], sensor: [], least: 1, body: {} }),
    x: 'f32',
    y: 'f32',
    angle: 'f32',
  },
  {},
  { rules: { rules: (rules) => areSound(rules) || 'only tilemaps.spawn may write it' } },
);

/** One collider that is yet to be spawned. */
export interface PlannedCollider {
  readonly place: Omit<MapCollider, 'map'>;
  readonly inits: readonly ComponentInit[];
}

type Place = Omit<MapCollider, 'map' | 'surface'>;

function plannedOf(place: Place, plan: BodyPlan, { body }: ColliderRules): PlannedCollider {
  const { oneWay, sensor, friction = body.friction, restitution = body.restitution } = plan.surface;
  const inits = [
    'parts' in plan ? Compound({ parts: plan.parts }) : Chain(plan.chain),
    Body({ type: 'static', ...body, sensor, friction, restitution }),
    ...(oneWay ? [OneWay()] : []),
  ];
  return { place: { ...place, surface: surfaceKey(plan.surface) }, inits };
}

function placeOf(map: MapData, layer: TileLayer, { column, row }: Cell): Place {
  const { x, y } = cellCorner(layer.grid, column * CHUNK, row * CHUNK);
  return { layer: layerKeys(map).keyOf(layer), column, row, x: x + layer.offset.x, y: y + layer.offset.y };
}

/** A layer with parallax is not where it is drawn. */
const canCollide = ({ parallax }: MapLayer): boolean => parallax.x === 1 && parallax.y === 1;

/** Every collider of a map as its file has it. The objects for which `isTaken` is true are left out. */
export function planColliders(
  file: MapFile,
  map: MapData,
  rules: ColliderRules,
  isTaken: (object: MapObject) => boolean,
): PlannedCollider[] {
  const planned: PlannedCollider[] = [];
  for (const layer of map.layers.filter(canCollide)) {
    if (layer.kind === 'objects') {
      const place = { layer: layerKeys(map).keyOf(layer), column: 0, row: 0, ...layer.offset };
      const objects = layer.objects.filter((object) => !isTaken(object));
      for (const plan of planObjects(file, layer, objects, rules)) {
        planned.push(plannedOf(place, plan, rules));
      }
    } else if (layer.kind === 'tiles') {
      const { grid, cells } = layer;
      const shapes = new TileShapes(file, layer, rules);
      const first = chunkOf(grid.firstColumn, grid.firstRow);
      const last = chunkOf(grid.firstColumn + grid.columns - 1, grid.firstRow + grid.rows - 1);
      for (let row = first.row; row <= last.row; row++) {
        for (let column = first.column; column <= last.column; column++) {
          for (const plan of shapes.plan({ column, row }, (index) => cells[index])) {
            planned.push(plannedOf(placeOf(map, layer, { column, row }), plan, rules));
          }
        }
      }
    }
  }
  return planned;
}

/** Keeps the colliders of maps in step with their tiles and their poses. */
export class MapColliders {
  readonly #world: World;
  readonly #parts: MapParts;
  readonly #maps: Query;
  readonly #shapes = new WeakMap<ColliderRules, WeakMap<TileLayer, TileShapes>>();

  constructor(world: World, parts: MapParts) {
    this.#world = world;
    this.#parts = parts;
    this.#maps = world.query(MapCollision);
  }

  spawn(map: Entity, { place, inits }: PlannedCollider): void {
    const pose = this.#world.get(map, MapCollision);
    const placed = [Position(fromPose(pose, place)), Rotation({ angle: pose.angle }), Velocity()];
    this.#parts.spawn(map, [MapCollider({ map, ...place }), ...placed, ...inits]);
  }

  /** Whether a tile of this layer has a collider. */
  collides(instance: MapInstance, layer: TileLayer, cell: number): boolean {
    const hasColliders = this.#world.has(instance.entity, MapCollision) && canCollide(layer);
    return hasColliders && this.#shapesOf(instance, layer).collides(cell);
  }

  /** Makes one chunk's colliders again. An entity stays if it still has shapes, and so do its contacts. */
  rebuild(instance: MapInstance, layer: TileLayer, chunk: Cell): void {
    const world = this.#world;
    const { entity: map } = instance;
    const { rules } = world.get(map, MapCollision);
    const place = placeOf(instance.map, layer, chunk);
    const { colliders } = this.#parts;
    colliders.sync();
    const old = [...colliders.find(map, chunkKey(place))];
    const added: BodyPlan[] = [];
    for (const plan of this.#shapesOf(instance, layer).plan(chunk, (index) =>
      instance.cellAt(layer, index),
    )) {
      const surface = surfaceKey(plan.surface);
      const index = old.findIndex(
        (each) => colliders.partOf(each).surface === surface && world.has(each, Compound),
      );
      if (index < 0 || !('parts' in plan)) added.push(plan);
      else {
        const row = world.edit(old.splice(index, 1)[0], Compound);
        if (!equalsPlain(row.parts, plan.parts)) row.parts = plan.parts;
      }
    }
    for (const entity of old) world.despawn(entity);
    for (const plan of added) this.spawn(map, plannedOf(place, plan, rules));
  }

  /** Moves the colliders of each map that has moved. */
  follow(): void {
    if (this.#maps.size === 0) return;
    const world = this.#world;
    for (const map of this.#maps) {
      const pose = poseOf(world, map);
      const placed = world.edit(map, MapCollision);
      if (placed.x === pose.x && placed.y === pose.y && placed.angle === pose.angle) continue;
      Object.assign(placed, pose);
      this.#place(map, pose);
    }
  }

  #place(map: Entity, pose: Pose): void {
    const { colliders } = this.#parts;
    colliders.sync();
    for (const entity of colliders.allOf(map)) {
      const position = Position(fromPose(pose, colliders.partOf(entity)));
      this.#world.add(entity, position, Rotation({ angle: pose.angle }));
    }
  }

  #shapesOf({ entity, file }: MapInstance, layer: TileLayer): TileShapes {
    const { rules } = this.#world.edit(entity, MapCollision);
    const byLayer = this.#shapes.get(rules) ?? new WeakMap<TileLayer, TileShapes>();
    const shapes = byLayer.get(layer) ?? new TileShapes(file, layer, rules);
    this.#shapes.set(rules, byLayer.set(layer, shapes));
    return shapes;
  }
}
