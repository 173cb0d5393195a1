import { Body, Position, Rotation, WrapArea } from '../../../components/index.ts';
import { type Entity, Local, type Query, rotate, type Vector, type World } from '../../../src/index.ts';
import { watchChanges } from '../../../src/plugin-kit/index.ts';
import { checkWrapArea, lapOf, wrapPoint } from '../../wrap/index.ts';
import { piecesOf } from '../colliders.ts';
import type { Geometry } from '../engine/engine.ts';
import { BoundsTree, type Sweep } from './bounds-tree.ts';
import { reachOf } from './overlaps.ts';
import { searchLaps } from './search-laps.ts';
import { ShapeChanges } from './shape-changes.ts';

/** A body near a sweep. In a wrapping world, its position is that of the lap in which the sweep meets it. */
export interface Candidate extends Vector {
  readonly entity: Entity;
  readonly angle: number;
  readonly pieces: readonly Geometry[];
  /** How far its pieces reach from its position. */
  readonly reach: number;
}

/** A point in a body's frame. */
export const inFrameOf = (body: Vector & { angle: number }, { x, y }: Vector): Vector =>
  rotate({ x: x - body.x, y: y - body.y }, -body.angle);

/** In pixels. It keeps rounding from hiding a body that is only just touched. */
const MARGIN = 0.01;

/** Finds the bodies near a path, from their components. It does no work until it is asked. */
export class BodyFinder {
  readonly area: WrapArea;
  readonly #world: World;
  readonly #bodies: Query;
  readonly #shapeChanges: ShapeChanges;
  readonly #moved: () => readonly number[] | undefined;
  readonly #tree = new BoundsTree();
  /** By slot. A slot with no body has no pieces and a reach of 0. */
  readonly #pieces: (readonly Geometry[])[] = [];
  readonly #reaches: number[] = [];
  /** The area that the tree was filled for. */
  #placedIn: WrapArea = WrapArea.initial;

  constructor(world: World) {
    this.area = world.resource(WrapArea);
    this.#world = world;
    this.#bodies = world.query({ all: [Body, Position], none: [Local] });
    this.#shapeChanges = new ShapeChanges(world);
    this.#moved = watchChanges(world, Position);
  }

  /** The bodies on a layer of `mask` whose bounds the sweep touches, in no defined order. */
  near(sweep: Sweep, mask: number, ignore: Entity | undefined): Candidate[] {
    this.#refresh();
    const world = this.#world;
    const { area } = this;
    const { x, y } = world.readColumns(Position);
    const { layer } = world.readColumns(Body);
    const found: Candidate[] = [];
    searchLaps(this.#tree, area, sweep, (slot, lapX, lapY) => {
      const entity = world.entityAt(slot);
      if ((layer[slot] & mask) === 0 || entity === ignore || !this.#bodies.has(entity)) return;
      const angle = world.has(entity, Rotation) ? world.readColumns(Rotation).angle[slot] : 0;
      if (!Number.isFinite(angle)) return;
      found.push({
        entity,
        x: x[slot] + (lapX - lapOf(x[slot], area.x, area.width)) * area.width,
        y: y[slot] + (lapY - lapOf(y[slot], area.y, area.height)) * area.height,
        angle,
        pieces: this.#pieces[slot],
        reach: this.#reaches[slot],
      });
    });
    return found;
  }

  #refresh(): void {
    const { area } = this;
    const old = this.#placedIn;
    const isSameArea =
      area.x === old.x && area.y === old.y && area.width === old.width && area.height === old.height;
    if (!isSameArea) {
      checkWrapArea(area);
      this.#placedIn = { ...area };
    }
    const reshaped = this.#shapeChanges.take();
    for (const slot of reshaped) this.#reshape(slot);
    if (reshaped.size > 0) this.#place([...reshaped]);
    const moved = this.#moved();
    if (!moved || !isSameArea) this.#place(this.#bodies.slots);
    else if (moved.length > 0) this.#place(moved);
  }

  #reshape(slot: number): void {
    const world = this.#world;
    const entity = world.entityAt(slot);
    const pieces = world.has(entity, Body) && !world.has(entity, Local) ? piecesOf(world, entity) : [];
    while (this.#pieces.length < slot) this.#reaches[this.#pieces.push([]) - 1] = 0;
    this.#pieces[slot] = pieces;
    this.#reaches[slot] = pieces.reduce((far, piece) => Math.max(far, reachOf(piece)), 0);
  }

  #place(slots: ArrayLike<number>): void {
    const { x, y } = this.#world.readColumns(Position);
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      const center = wrapPoint(this.area, { x: x[slot], y: y[slot] });
      const reach = this.#reaches[slot];
      if (reach > 0 && Number.isFinite(center.x + center.y + reach)) {
        this.#tree.set(slot, center.x, center.y, reach + MARGIN);
      } else this.#tree.delete(slot);
    }
  }
}
