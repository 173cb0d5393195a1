import { type PoseOffset, type PoseOffsets, poseOffsetsOf } from '../../../components/for-plugins.ts';
import { Origin, Parent, Position, Rotation, Teleported, WrapArea } from '../../../components/index.ts';
import { isLocalSlot, unreadEvents } from '../../../src/for-plugins.ts';
import { type Entity, type Query, slotOf, type World, wrapAngle } from '../../../src/index.ts';
import { type ComponentStore, storeOf } from '../../../src/plugin-kit/index.ts';
import { shortWay, wrappedOffset } from '../../wrap/index.ts';
import { FADE_SECONDS } from '../client/error-smoothing.ts';
import type { Newcomers } from './newcomers.ts';

/** An offset of fewer pixels than this, and a hundredth as many radians, cannot be seen. */
const UNSEEN = 0.02;
/** A newcomer that a correction moves by more than this share of the snap distance is likely another of its kind. */
const NEWCOMER_SHARE = 0.25;
/** The search for a child's root stops after this many parents, in case they form a loop. */
const MOST_PARENTS = 64;

const isUnseen = ({ x, y, angle }: PoseOffset): boolean =>
  Math.abs(x) + Math.abs(y) + Math.abs(angle) * 100 < UNSEEN;

/** Keeps each entity drawn where it was before a correction, and lets it glide to where it now is. */
export class Smoothing {
  readonly #world: World;
  readonly #snapDistance: number;
  readonly #offsets: PoseOffsets;
  /** By slot, the entities that have an offset of their own. A child has its root's. */
  readonly #corrected = new Map<number, Entity>();
  readonly #positioned: Query;
  readonly #children: Query;
  readonly #position: ComponentStore<typeof Position.fields>;
  readonly #rotation: ComponentStore<typeof Rotation.fields>;
  readonly #parent: ComponentStore<typeof Parent.fields>;

  constructor(world: World, snapDistance: number) {
    this.#world = world;
    this.#snapDistance = snapDistance;
    this.#offsets = poseOffsetsOf(world);
    this.#positioned = world.query(Position);
    this.#children = world.query(Parent, Position);
    this.#position = storeOf(world, Position);
    this.#rotation = storeOf(world, Rotation);
    this.#parent = storeOf(world, Parent);
  }

  offsetOf(entity: Entity): PoseOffset {
    const offset = this.#world.isAlive(entity) ? this.#offsets.get(slotOf(entity)) : undefined;
    return { x: 0, y: 0, angle: 0, ...offset };
  }

  clear(): void {
    this.#offsets.clear();
    this.#corrected.clear();
  }

  /** Runs a correction, and adds to the offsets what it has moved. */
  around(correct: () => Newcomers): void {
    const world = this.#world;
    const entities = [...this.#positioned];
    const [x, y] = [this.#position.columns.x, this.#position.columns.y].map((column) =>
      column.slice(0, world.extent),
    );
    const angle = this.#rotation.columns.angle.slice(0, world.extent);
    const origin = { ...world.resource(Origin) };

    const newcomers = correct();

    const area = world.resource(WrapArea);
    const shift = { x: origin.x - world.resource(Origin).x, y: origin.y - world.resource(Origin).y };
    const now = this.#position.columns;
    const nowAngle = this.#rotation.columns.angle;
    for (const entity of entities) {
      const slot = slotOf(entity);
      if (isLocalSlot(slot) || this.#rootOf(slot) !== slot) continue;
      if (!newcomers.hasStayed(entity) || !this.#position.has(slot)) {
        this.#remove(slot);
        continue;
      }
      const moveX = shortWay(x[slot] + shift.x - now.x[slot], area.width);
      const moveY = shortWay(y[slot] + shift.y - now.y[slot], area.height);
      const turn = this.#rotation.has(slot) ? angle[slot] - nowAngle[slot] : 0;
      if (moveX === 0 && moveY === 0 && turn === 0) continue;
      const old = this.#offsets.get(slot) ?? { x: 0, y: 0, angle: 0 };
      const offset = { x: old.x + moveX, y: old.y + moveY, angle: wrapAngle(old.angle + turn) };
      const limit = this.#snapDistance * (newcomers.has(entity) ? NEWCOMER_SHARE : 1);
      if (offset.x * offset.x + offset.y * offset.y < limit * limit) {
        this.#offsets.set(slot, offset);
        this.#corrected.set(slot, entity);
      } else this.#remove(slot);
    }
  }

  /** Call it at the end of each new step. */
  advance(dt: number): void {
    if (this.#offsets.size === 0) return;
    for (const entity of unreadEvents(this.#world, Teleported)) this.#remove(slotOf(entity));
    const left = FADE_SECONDS / (FADE_SECONDS + dt);
    for (const [slot, offset] of this.#offsets) {
      offset.x *= left;
      offset.y *= left;
      offset.angle *= left;
      if (this.#corrected.get(slot) !== this.#world.entityAt(slot) || isUnseen(offset)) this.#remove(slot);
    }
    if (this.#offsets.size > 0) for (const slot of this.#children.slots) this.#carry(slot);
  }

  /** Gives a child the offset that keeps it in place on its root. */
  #carry(slot: number): void {
    const root = this.#rootOf(slot);
    const offset = this.#offsets.get(root);
    if (!offset || root === slot) return;
    const { x, y } = this.#position.columns;
    const arm = wrappedOffset(
      this.#world.resource(WrapArea),
      { x: x[root], y: y[root] },
      { x: x[slot], y: y[slot] },
    );
    const [cos, sin] = [Math.cos(offset.angle), Math.sin(offset.angle)];
    this.#offsets.set(slot, {
      x: offset.x + arm.x * (cos - 1) - arm.y * sin,
      y: offset.y + arm.x * sin + arm.y * (cos - 1),
      angle: offset.angle,
    });
  }

  #rootOf(slot: number): number {
    let root = slot;
    for (let depth = 0; depth < MOST_PARENTS && this.#parent.has(root); depth++) {
      const parent = this.#parent.columns.entity[root];
      if (!this.#world.isAlive(parent)) break;
      root = slotOf(parent);
    }
    return root;
  }

  #remove(slot: number): void {
    this.#offsets.delete(slot);
    this.#corrected.delete(slot);
  }
}
