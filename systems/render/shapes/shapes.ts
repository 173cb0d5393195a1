import { Box, Circle, Polygon, Position, Renderable, Rotation } from '../../../components/index.ts';
import type { Query, World } from '../../../src/index.ts';
import type { QuadList } from '../quads/quad-list.ts';
import { BOX, CIRCLE, type Paint, ShapeRecords } from './shape-records.ts';

/** Past this a polygon is drawn as a circle, which is within 0.03% of its radius and cheaper to shade. */
const MOST_SIDES = 128;

/** By number of sides, the distance to an edge for a radius of 1. Zero, and so undrawn, below three. */
const INNER_RADIUS = Float64Array.from({ length: 256 }, (_, sides) =>
  sides < 3 ? 0 : Math.cos(Math.PI / sides),
);

/** Keeps a record on the GPU of every polygon, circle and box to be drawn. */
export class Shapes {
  readonly records = new ShapeRecords();
  readonly #world: World;
  readonly #drawn: Query;
  readonly #turning: Query;
  readonly #polygons: Query;
  readonly #circles: Query;
  readonly #boxes: Query;
  /** By slot, 1 where the entity has a `Rotation`: without one, its column holds an old value. */
  #turns = new Uint8Array(0);
  #seenRevision = -1;

  constructor(world: World) {
    const all = [Position, Renderable];
    this.#world = world;
    this.#drawn = world.query({ all, any: [Polygon, Circle, Box] });
    this.#turning = world.query(...all, Rotation);
    this.#polygons = world.query(...all, Polygon);
    this.#circles = world.query({ all: [...all, Circle], none: [Polygon] });
    this.#boxes = world.query({ all: [...all, Box], none: [Polygon, Circle] });
  }

  /** Brings the records up to date. Returns whether anything may have changed. */
  update(): boolean {
    const world = this.#world;
    // Revisions only rise, so their sum changes when any does.
    const sizes = world.revision(Polygon) + world.revision(Circle) + world.revision(Box);
    const revision = sizes + world.revision(Renderable) + this.#drawn.revision + this.#turning.revision;
    if (revision === this.#seenRevision) return false;
    this.#seenRevision = revision;

    this.records.reserve(world.extent);
    this.#findTurning();
    const paint = world.readColumns(Renderable);
    this.#writePolygons(paint);
    this.#writeCircles(paint);
    this.#writeBoxes(paint);
    this.records.texture.upload();
    return true;
  }

  /** Lists every visible shape, in slot order. */
  list(quads: QuadList): void {
    const { slots } = this.#drawn;
    quads.clear();
    for (let i = 0; i < slots.length; i++) quads.push(slots[i], this.records.pieces(slots[i]));
  }

  destroy(): void {
    this.records.texture.destroy();
  }

  #findTurning(): void {
    const { extent } = this.#world;
    if (this.#turns.length < extent) this.#turns = new Uint8Array(extent * 2);
    const turns = this.#turns.fill(0);
    const { slots } = this.#turning;
    for (let i = 0; i < slots.length; i++) turns[slots[i]] = 1;
  }

  #writePolygons(paint: Paint): void {
    const { sides, radius } = this.#world.readColumns(Polygon);
    const { slots } = this.#polygons;
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      const isRound = sides[slot] > MOST_SIDES;
      const inner = isRound ? radius[slot] : radius[slot] * INNER_RADIUS[sides[slot]];
      this.records.write(slot, isRound ? CIRCLE : sides[slot], inner, radius[slot], this.#turns[slot], paint);
    }
  }

  #writeCircles(paint: Paint): void {
    const { radius } = this.#world.readColumns(Circle);
    const { slots } = this.#circles;
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      this.records.write(slot, CIRCLE, radius[slot], radius[slot], 0, paint);
    }
  }

  #writeBoxes(paint: Paint): void {
    const { width, height } = this.#world.readColumns(Box);
    const { slots } = this.#boxes;
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      this.records.write(slot, BOX, width[slot] / 2, height[slot] / 2, this.#turns[slot], paint);
    }
  }
}
