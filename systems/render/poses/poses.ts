import type { TextureSource } from 'pixi.js';
import { TeleportedChildren } from '../../../components/for-plugins.ts';
import { Parent, Position, Rotation, Teleported, WrapArea } from '../../../components/index.ts';
import { type Entity, type Query, slotOf, TAU, type Vector, type World } from '../../../src/index.ts';
import { type ComponentStore, storeOf } from '../../../src/plugin-kit/index.ts';
import { PoseBuffer } from './pose-buffer.ts';
import { Scales } from './scales.ts';

/** Where an entity is drawn. */
export interface DrawnPose {
  x: number;
  y: number;
  angle: number;
  scaleX: number;
  scaleY: number;
}

/**
 * Every slot's position, angle and scale after each of the last two steps, for `poseGlsl` to interpolate.
 * Only what a step moved is interpolated. An entity that is new, teleported or moved by a frame is drawn in place.
 */
export class Poses {
  /** The textures that `poseGlsl` reads, for a shader's `resources`. */
  readonly resources: Record<string, TextureSource>;
  /** The value of `uInterpolation`: which buffer is the newer, the share of the step to show, and the snap distance. */
  readonly interpolation = new Float32Array([0, 1, 0]);
  readonly scales: Scales;
  /** The poses after the last step, and after the one before. The two buffers swap roles in each step. */
  newer: PoseBuffer;
  older: PoseBuffer;
  readonly #world: World;
  readonly #area: WrapArea;
  readonly #positioned: Query;
  readonly #rotation: ComponentStore<typeof Rotation.fields>;
  /** The slots whose older pose was made up by `#carryChildren`. */
  readonly #carried: number[] = [];
  /** Whether the recorded poses lead up to the world as it is now. */
  #isContinuous = false;

  constructor(world: World) {
    this.#world = world;
    this.#area = world.resource(WrapArea);
    this.#positioned = world.query(Position);
    this.#rotation = storeOf(world, Rotation);
    this.newer = new PoseBuffer(world);
    this.older = new PoseBuffer(world);
    this.scales = new Scales(world);
    this.resources = {
      uPoses0: this.newer.texture.source,
      uPoses1: this.older.texture.source,
      uScales: this.scales.texture.source,
    };
  }

  /** A move of this many pixels in one step was a jump, as of the last frame. */
  get snapDistance(): number {
    return this.interpolation[2];
  }

  /** Records the poses that the step just run has left. */
  recordStep(): void {
    const next = this.older;
    this.older = this.newer;
    this.newer = next;
    this.interpolation[0] = 1 - this.interpolation[0];
    next.capture();
    if (next.texture.floats.length > this.older.texture.floats.length)
      this.older.texture.reserve(this.#world.extent);
    while (this.#carried.length > 0) next.captureSlot(this.#carried.pop() as number);
    if (!this.#isContinuous) this.older.capture();
    this.scales.recordStep(this.#isContinuous);
    this.#isContinuous = true;
  }

  /**
   * Records what has arrived, jumped or been moved since the last step, and readies the GPU to draw `alpha` of the
   * way from the older step to the newer.
   */
  recordFrame(alpha: number, snapDistance: number): void {
    if (!this.#isContinuous) this.recordStep();
    const { newer, older, scales } = this;
    const written = newer.changes.take();
    if (written.length > 0) {
      newer.texture.reserve(this.#world.extent);
      older.texture.reserve(this.#world.extent);
      for (let i = 0; i < written.length; i++) if (!newer.isCurrent(written[i])) this.#snap(written[i]);
    }
    scales.recordFrame();
    const { entered } = this.#positioned;
    if (entered.length > 0) this.#snapAll(entered);
    const teleported = this.#world.events(Teleported);
    if (teleported.length > 0) this.#snapAll(teleported);
    const { slots: children } = this.#world.resource(TeleportedChildren);
    if (children.length > 0) this.#carryChildren(children);

    newer.texture.upload();
    older.texture.upload();
    if (scales.inUse) scales.texture.upload();
    this.interpolation[1] = alpha;
    this.interpolation[2] = snapDistance;
  }

  /** The step just recorded has subtracted `shift` from world positions. That is no movement, so it is not shown. */
  moveOrigin(shift: Vector): void {
    const newer = this.newer.texture.floats;
    const older = this.older.texture.floats;
    for (const slot of this.#positioned.slots) {
      const at = slot * 4;
      const moveX = newer[at] - older[at];
      const moveY = newer[at + 1] - older[at + 1];
      // An entity on a screen layer has not been shifted.
      if (Math.hypot(moveX + shift.x, moveY + shift.y) >= Math.hypot(moveX, moveY)) continue;
      this.older.write(slot, older[at] - shift.x, older[at + 1] - shift.y, older[at + 2]);
    }
  }

  /** The world has been replaced, so nothing is interpolated from the poses before. */
  forget(): void {
    this.#isContinuous = false;
  }

  /** The position that `read` gives. Returns whether the slot is interpolated, and not drawn in place. */
  readPosition(slot: number, out: { x: number; y: number }): boolean {
    const newer = this.newer.texture.floats;
    const older = this.older.texture.floats;
    const at = slot * 4;
    const { interpolation } = this;
    const moveX = shortWay(newer[at] - older[at], this.#area.width);
    const moveY = shortWay(newer[at + 1] - older[at + 1], this.#area.height);
    const isSmooth = moveX * moveX + moveY * moveY < interpolation[2] * interpolation[2];
    const left = isSmooth ? 1 - interpolation[1] : 0;
    out.x = newer[at] - moveX * left;
    out.y = newer[at + 1] - moveY * left;
    return isSmooth;
  }

  /** Sets `out` to what `poseAt` and `scaleAt` give in the last frame. Without a `Rotation`, the angle is 0. */
  read(slot: number, out: DrawnPose): void {
    const newer = this.newer.texture.floats;
    const older = this.older.texture.floats;
    const at = slot * 4;
    const alpha = this.interpolation[1];
    const left = this.readPosition(slot, out) ? 1 - alpha : 0;
    out.angle = this.#rotation.has(slot)
      ? newer[at + 2] - shortWay(newer[at + 2] - older[at + 2], TAU) * left
      : 0;
    out.scaleX = this.scales.at(slot, 0, alpha);
    out.scaleY = this.scales.at(slot, 1, alpha);
  }

  destroy(): void {
    for (const { texture } of [this.newer, this.older, this.scales]) texture.destroy();
  }

  /** Gives a child that is new or has jumped the move of its parent, so that the two are drawn together. */
  #carryChildren(slots: readonly number[]): void {
    const newer = this.newer.texture.floats;
    const older = this.older.texture.floats;
    for (const slot of slots) {
      const parent = slotOf(storeOf(this.#world, Parent).columns.entity[slot]);
      this.#snap(slot);
      const before = (field: number): number =>
        newer[slot * 4 + field] - shortWay(newer[parent * 4 + field] - older[parent * 4 + field], 0);
      this.older.write(slot, before(0), before(1), before(2));
      this.#carried.push(slot);
    }
  }

  #snapAll(entities: readonly Entity[]): void {
    for (let i = 0; i < entities.length; i++) {
      const slot = slotOf(entities[i]);
      this.#snap(slot);
      if (this.scales.inUse) this.scales.snap(slot);
    }
  }

  /** Gives a slot its present pose in both steps. */
  #snap(slot: number): void {
    this.newer.captureSlot(slot);
    this.older.captureSlot(slot);
  }
}

/** A move by the short way, if values repeat every `period`. NaN counts as no move. */
export const shortWay = (move: number, period: number): number =>
  (period > 0 && period < Infinity ? move - period * Math.round(move / period) : move) || 0;
