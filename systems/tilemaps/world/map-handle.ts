import { FromMap, type MapLayerStyle, Tilemap, TilemapStyle } from '../../../components/index.ts';
import { type Entity, NO_ENTITY, type Vector } from '../../../src/index.ts';
import { checkRange, entityLabel, rejectUnknownOptions } from '../../../src/plugin-kit/index.ts';
import { cornersOf } from '../colliders/figures.ts';
import { type Cell, cellAt, cellCorner, cellIndex, cellOutline } from '../model/grid.ts';
import type { MapData, MapObject, MapRectangle, TileLayer } from '../model/map.ts';
import type { PlacedTile, SpawnedMap, TileChoice } from '../tilemaps-api.ts';
import { changeTiles, type MapWorld } from './change-tiles.ts';
import { layerKeys } from './layer-keys.ts';
import { listNames } from './list-names.ts';
import type { MapInstance } from './map-instances.ts';
import { fromPose, poseOf, toPose } from './pose.ts';
import { cellOfChoice, placedTile } from './tile-choice.ts';

const objectsById = new WeakMap<MapData, Map<string, MapObject>>();

function checkCell(cell: Cell): void {
  if (Number.isInteger(cell?.column) && Number.isInteger(cell.row)) return;
  throw new TypeError('A cell is { column, row }, in whole numbers; use cellAt to find the cell at a point.');
}

/** A game's view of one map. It keeps only the entity, so that it is right after any load or rollback. */
export class MapHandle implements SpawnedMap {
  readonly entity: Entity;
  readonly #maps: MapWorld;

  constructor(maps: MapWorld, entity: Entity) {
    this.#maps = maps;
    this.entity = entity;
  }

  get map(): MapData {
    return this.#instance().map;
  }

  get bounds(): MapRectangle {
    const { width, height } = this.map;
    const corners = cornersOf({ x: 0, y: 0, width, height }).map((corner) => this.toWorld(corner));
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
    const [x, y] = [Math.min(...xs), Math.min(...ys)];
    return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
  }

  getTile(name: string, cell: Cell): PlacedTile | undefined {
    const instance = this.#instance();
    const layer = this.#tileLayer(instance, name);
    checkCell(cell);
    const index = cellIndex(layer.grid, cell.column, cell.row);
    return index < 0 ? undefined : placedTile(instance.file, instance.cellAt(layer, index));
  }

  setTile(name: string, cell: Cell, tile: TileChoice): void {
    this.setTiles(name, [{ column: cell?.column, row: cell?.row, tile }]);
  }

  setTiles(name: string, changes: Iterable<Cell & { readonly tile: TileChoice }>): void {
    const instance = this.#instance();
    const layer = this.#tileLayer(instance, name);
    const { firstColumn, firstRow, columns, rows } = layer.grid;
    const checked = Array.from(changes, (change) => {
      checkCell(change);
      const { column, row, tile } = change;
      checkRange('The column', column, firstColumn, firstColumn + columns - 1, 'whole number');
      checkRange('The row', row, firstRow, firstRow + rows - 1, 'whole number');
      const cell = cellOfChoice(instance.file, layer, tile);
      return { layer, column, row, index: cellIndex(layer.grid, column, row), cell };
    });
    changeTiles(this.#maps, instance, layer, checked);
  }

  cellAt(name: string, point: Vector): Cell {
    const { grid, offset } = this.#tileLayer(this.#instance(), name);
    const { x, y } = toPose(poseOf(this.#maps.world, this.entity), this.#nearestCopy(point));
    return cellAt(grid, { x: x - offset.x, y: y - offset.y });
  }

  cellCenter(name: string, cell: Cell): Vector {
    const { grid, offset } = this.#tileLayer(this.#instance(), name);
    checkCell(cell);
    const corner = cellCorner(grid, cell.column, cell.row);
    const outline = cellOutline(grid);
    const middle = (axis: 'x' | 'y'): number =>
      offset[axis] + corner[axis] + outline.reduce((sum, point) => sum + point[axis], 0) / outline.length;
    return this.toWorld({ x: middle('x'), y: middle('y') });
  }

  toWorld(point: Vector): Vector {
    return fromPose(poseOf(this.#maps.world, this.#instance().entity), point);
  }

  entityOf(id: number | string): Entity {
    const { objects } = this.#maps.parts;
    objects.sync();
    return objects.find(this.entity, String(id))[0] ?? NO_ENTITY;
  }

  objectOf(entity: Entity): MapObject | undefined {
    const { world } = this.#maps;
    const { map } = this;
    if (!world.has(entity, FromMap) || world.get(entity, FromMap).map !== this.entity) return undefined;
    if (!objectsById.has(map)) {
      const objects = map.layers.flatMap((layer) => (layer.kind === 'objects' ? layer.objects : []));
      objectsById.set(map, new Map(objects.map((object) => [String(object.id), object])));
    }
    return objectsById.get(map)?.get(world.get(entity, FromMap).object);
  }

  setStyle(name: string, style: MapLayerStyle): void {
    rejectUnknownOptions('setStyle', style, ['visible', 'opacity', 'tint', 'z', 'layer']);
    const { world } = this.#maps;
    const { file, map } = this.#instance();
    const { byKey } = layerKeys(map);
    const inGroup = [...byKey].filter(([, { groups }]) => groups.some((group) => group.name === name));
    const keys = byKey.has(name) ? [name] : inGroup.map(([key]) => key);
    if (keys.length === 0) {
      throw new RangeError(
        `${file.name} has no layer or group ${JSON.stringify(name)}; its layers are: ${listNames(byKey.keys())}.`,
      );
    }
    const old = world.has(this.entity, TilemapStyle) ? world.get(this.entity, TilemapStyle).layers : [];
    const layers = new Map(old.map((each) => [each.name, each]));
    for (const key of keys) {
      const given = Object.entries({ ...layers.get(key), ...style }).filter(
        ([, value]) => value !== undefined,
      );
      layers.set(key, { ...Object.fromEntries(given), name: key });
    }
    world.add(this.entity, TilemapStyle({ layers: [...layers.values()] }));
  }

  despawn(): void {
    this.#maps.parts.despawn(this.entity);
  }

  /** In a world that wraps: the same place, as near to the map's middle as it can be. */
  #nearestCopy(point: Vector): Vector {
    const area = this.#maps.wrapArea();
    if (!area) return point;
    const middle = this.toWorld({ x: this.map.width / 2, y: this.map.height / 2 });
    const near = (value: number, to: number, size: number): number =>
      size > 0 ? value - size * Math.round((value - to) / size) : value;
    return { x: near(point.x, middle.x, area.width), y: near(point.y, middle.y, area.height) };
  }

  #instance(): MapInstance {
    const { world, instances } = this.#maps;
    instances.sync();
    const instance = instances.get(this.entity);
    if (instance) return instance;
    if (!world.has(this.entity, Tilemap)) {
      throw new Error(
        `The map on entity ${this.entity} has been despawned; check world.isAlive(map.entity) first.`,
      );
    }
    throw new Error(
      `The map ${world.get(this.entity, Tilemap).file} on entity ${entityLabel(world, this.entity)} is not loaded; ` +
        'list it in tilemaps({ preload }), or await game.tilemaps.load before you load a save that has it.',
    );
  }

  #tileLayer({ file, map }: MapInstance, name: string): TileLayer {
    const { byKey } = layerKeys(map);
    const layer = byKey.get(name);
    if (layer?.kind === 'tiles') return layer;
    const names = [...byKey].flatMap(([key, { kind }]) => (kind === 'tiles' ? [key] : []));
    throw new RangeError(
      `${file.name} has no tile layer ${JSON.stringify(name)}; its tile layers are: ${listNames(names)}.`,
    );
  }
}
