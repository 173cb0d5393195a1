import { Bounds, Matrix } from 'pixi.js';
import { Anchor, Camera, Position, Renderable, SHAPES, Sprite, WrapArea } from '../../components/index.ts';
import { type Entity, NO_ENTITY, slotOf, type Vector, type World } from '../../src/index.ts';
import { type ChangeTracker, trackChanges } from '../../src/plugin-kit/index.ts';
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

const FEW_HITS = 8;
const ONE_LAP = [0];
const NEARBY_LAPS = [0, -1, 1];

/**
 * The topmost entity at a point of the screen, as last drawn, whether or not it is `Pickable`. It is for editors and
 * other tools, and needs no `pointer` plugin.
 */
export const pickDrawn = (world: World, render: RenderApi, screen: Vector): PointerHit | undefined =>
  new Picker(world, render).pick(screen, render.shown());

/** Finds entities as the last frame drew them. */
export class Picker {
  readonly #world: World;
  readonly #render: RenderApi;
  readonly #matrix = new Matrix();
  readonly #bounds = new Bounds();
  /** By slot, the test of each entity that has been tested and has not changed since. */
  readonly #tests = new Map<number, PointTest>();
  readonly #changes: ChangeTracker;

  constructor(world: World, render: RenderApi) {
    this.#world = world;
    this.#render = render;
    this.#changes = trackChanges(world, [...SHAPES, Renderable, Anchor, Sprite]);
  }

  /** The topmost of the entities in `slots` at a point. Other entities are not visited. */
  pick(screen: Vector, slots: ArrayLike<number>): PointerHit | undefined {
    const [world, render] = [this.#world, this.#render];
    if (slots.length === 0 || !render.renderer.screen.contains(screen.x, screen.y)) return undefined;
    for (const slot of this.#changes.take()) this.#tests.delete(slot);
    for (const { layer, camera, point } of render.layersAt(screen)) {
      const hits = new Map<number, PointerHit>();
      for (let i = 0; i < slots.length; i++) {
        const entity = world.entityAt(slots[i]);
        if (!world.has(entity, Position)) continue;
        const { name, space } = render.layerOf(entity);
        const local = name === layer && this.#touch(entity, point, space === 'world');
        if (local) hits.set(slots[i], { entity, camera, point, local });
      }
      const top = topmost(hits, render.shown());
      if (top) return top;
    }
    return undefined;
  }

  /**
   * Where a point of the screen lies for an entity, whether or not it is on the entity. It looks through the
   * `preferred` camera if that shows the point, and otherwise through one that aims.
   */
  locate(entity: Entity, screen: Vector, preferred: Entity): PointerHit {
    const [world, render] = [this.#world, this.#render];
    const { name, space } = render.layerOf(entity);
    const aims = (camera: Entity): boolean => !world.has(camera, Camera) || world.get(camera, Camera).aims;
    const showing = render.layersAt(screen).filter(({ layer }) => layer === name);
    const seen =
      showing.find(({ camera }) => camera === preferred) ?? showing.find(({ camera }) => aims(camera));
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
    const containers = this.#render.attached(entity);
    const onShape = this.#testOf(entity);
    const contains: PointTest =
      containers.length === 0
        ? onShape
        : (at) => onShape(at) || containers.some((each) => containerContains(each, at));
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

  #testOf(entity: Entity): PointTest {
    const known = this.#tests.get(slotOf(entity));
    if (known) return known;
    const test = shapeTest(this.#world, entity);
    if (test) {
      this.#tests.set(slotOf(entity), test);
      return test;
    }
    // A sprite's size is not kept, since it changes when its texture loads.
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

/** Of some hits by slot, the one that is drawn last. A hidden entity is not in `shown`. */
function topmost(hits: ReadonlyMap<number, PointerHit>, shown: Readonly<Int32Array>): PointerHit | undefined {
  // A native search is far faster than a loop, unless there are many.
  if (hits.size > FEW_HITS) return hits.get(shown.findLast((slot) => hits.has(slot)) ?? -1);
  return hits.get(shown[Math.max(-1, ...Array.from(hits.keys(), (slot) => shown.indexOf(slot)))]);
}
