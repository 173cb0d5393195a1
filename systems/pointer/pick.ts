import { Bounds, Matrix } from 'pixi.js';
import { Pickable, Position, WrapArea } from '../../components/index.ts';
import { type Entity, NO_ENTITY, type Query, type Vector, type World } from '../../src/index.ts';
import type { RenderApi } from '../render/index.ts';
import { wrappedOffset } from '../wrap/index.ts';
import { containerContains } from './container-contains.ts';
import { type PointTest, shapeTest } from './shape-contains.ts';

/** An entity at a point of the screen. */
export interface PointerHit {
  readonly entity: Entity;
  /** The camera that shows it there, or `NO_ENTITY`. */
  readonly camera: Entity;
  /** The point on the entity's layer: in the world, unless that is a screen-space layer. */
  readonly point: Vector;
  /** The point in the entity's own frame. */
  readonly local: Vector;
}

const ONE_LAP = [0];
const NEARBY_LAPS = [0, -1, 1];

/** Finds entities as the last frame drew them. */
export class Picker {
  readonly #world: World;
  readonly #render: RenderApi;
  readonly #pickable: Pick<Query, 'size' | 'has'>;
  readonly #matrix = new Matrix();
  readonly #bounds = new Bounds();

  /** `pickable` says which entities may be found. Each needs a `Position`. */
  constructor(
    world: World,
    render: RenderApi,
    pickable: Pick<Query, 'size' | 'has'> = world.query(Pickable, Position),
  ) {
    this.#world = world;
    this.#render = render;
    this.#pickable = pickable;
  }

  pick(screen: Vector): PointerHit | undefined {
    const render = this.#render;
    if (this.#pickable.size === 0 || !render.renderer.screen.contains(screen.x, screen.y)) return undefined;
    const shown = render.shown();
    for (const { layer, camera, point } of render.layersAt(screen)) {
      for (let i = shown.length - 1; i >= 0; i--) {
        const entity = this.#world.entityAt(shown[i]);
        if (!this.#pickable.has(entity)) continue;
        const { name, space } = render.layerOf(entity);
        const local = name === layer && this.#touch(entity, point, space === 'world');
        if (local) return { entity, camera, point, local };
      }
    }
    return undefined;
  }

  /** Where a point of the screen lies for an entity, on it or not, through this camera if it is still there. */
  locate(entity: Entity, screen: Vector, preferred: Entity): PointerHit {
    const [world, render] = [this.#world, this.#render];
    const { name, space } = render.layerOf(entity);
    const showing = render.layersAt(screen).filter(({ layer }) => layer === name);
    const seen = showing.find(({ camera }) => camera === preferred) ?? showing[0];
    const camera = seen?.camera ?? NO_ENTITY;
    const point = seen?.point ?? (space === 'world' ? render.toWorld(screen) : screen);
    if (!world.has(entity, Position)) return { entity, camera, point, local: point };
    const matrix = render.drawnMatrix(entity, this.#matrix);
    const { x, y } = matrix.applyInverse(space === 'world' ? this.#nearest(point) : point);
    return { entity, camera, point, local: Number.isFinite(x + y) ? { x, y } : { x: 0, y: 0 } };
  }

  /** The point in the entity's frame, if it lies on the entity or one of its wrapped copies. */
  #touch(entity: Entity, point: Vector, isInWorld: boolean): Vector | undefined {
    const matrix = this.#render.drawnMatrix(entity, this.#matrix);
    if (matrix.a * matrix.d === matrix.b * matrix.c) return undefined;
    const direct = matrix.applyInverse(point, { x: 0, y: 0 });
    if (this.#render.attached(entity).some((container) => containerContains(container, direct)))
      return direct;
    const contains = shapeTest(this.#world, entity) ?? this.#spriteTest(entity);
    const area = this.#world.resource(WrapArea);
    if (!isInWorld || (area.width === 0 && area.height === 0)) return contains(direct) ? direct : undefined;

    if (isPast(point.x - area.x, area.width) || isPast(point.y - area.y, area.height)) return undefined;
    const { x, y } = this.#nearest(point);
    for (const across of area.width > 0 ? NEARBY_LAPS : ONE_LAP) {
      for (const down of area.height > 0 ? NEARBY_LAPS : ONE_LAP) {
        matrix.applyInverse({ x: x + across * area.width, y: y + down * area.height }, direct);
        if (contains(direct)) return direct;
      }
    }
    return undefined;
  }

  #spriteTest(entity: Entity): PointTest {
    const bounds = this.#render.spriteBounds(entity, this.#bounds);
    return ({ x, y }) => bounds.containsPoint(x, y);
  }

  /** The copy of a point that is nearest to the entity last put in `#matrix`. */
  #nearest(point: Vector): Vector {
    const { tx, ty } = this.#matrix;
    const { x, y } = wrappedOffset(this.#world.resource(WrapArea), { x: tx, y: ty }, point);
    return { x: tx + x, y: ty + y };
  }
}

const isPast = (offset: number, size: number): boolean => size > 0 && (offset < 0 || offset > size);
