import type { Size } from 'pixi.js';
import {
  Camera,
  CameraLimits,
  Follow,
  Position,
  Rotation,
  Teleported,
  WrapArea,
} from '../../../components/index.ts';
import { type Entity, Local, slotOf, type Vector, type World } from '../../../src/index.ts';
import { type ComponentStore, storeOf } from '../../../src/plugin-kit/index.ts';
import { wrapPoint, wrappedOffset } from '../../wrap/index.ts';
import type { Poses } from '../poses/poses.ts';
import { chase, limited, pastSlack } from './follow-axis.ts';

const pose = { x: 0, y: 0, angle: 0, scaleX: 1, scaleY: 1 };

/** Where one camera looks in this frame: interpolated as entities are, following its target, and within its limits. */
export class CameraController {
  x = 0;
  y = 0;
  angle = 0;
  zoom = 1;
  /** Where the entity that it follows is drawn in this frame; NaN if there is none. */
  readonly followed = { x: Number.NaN, y: Number.NaN };
  readonly #world: World;
  readonly #entity: Entity;
  readonly #position: ComponentStore<typeof Position.fields>;
  readonly #rotation: ComponentStore<typeof Rotation.fields>;
  readonly #camera: ComponentStore<typeof Camera.fields>;
  /** The camera's components when last read. A difference is a move made outside a step, which is not interpolated. */
  readonly #seen = { x: Number.NaN, y: Number.NaN, angle: Number.NaN, zoom: Number.NaN };
  #olderZoom = 1;
  /** The followed point in the last frame; NaN to cut straight to it. */
  readonly #goal = { x: Number.NaN, y: Number.NaN };

  constructor(world: World, entity: Entity) {
    this.#world = world;
    this.#entity = entity;
    this.#position = storeOf(world, Position);
    this.#rotation = storeOf(world, Rotation);
    this.#camera = storeOf(world, Camera);
    this.#readComponents();
  }

  /** Reads what the step just run has changed. */
  recordStep(): void {
    const { x, y, angle, zoom } = this;
    const olderZoom = this.#seen.zoom;
    this.#readComponents();
    this.#olderZoom = olderZoom;
    // Until the next frame, the camera must still match the picture on the screen.
    this.angle = angle;
    this.zoom = zoom;
    if (this.#world.has(this.#entity, Follow)) return;
    this.x = x;
    this.y = y;
  }

  /** Between frames, reads what has changed. A camera that has yet to follow its target starts there. */
  catchUp(size: Size): void {
    const world = this.#world;
    this.#readComponents();
    if (Number.isNaN(this.#goal.x) && world.has(this.#entity, Follow)) {
      const { target, x, y } = world.get(this.#entity, Follow);
      if (world.has(target, Position)) {
        const position = world.get(target, Position);
        Object.assign(this, wrapPoint(world.resource(WrapArea), { x: position.x + x, y: position.y + y }));
      }
    }
    this.#limit(size);
  }

  /** The step just run has subtracted `shift` from world positions. Call it before `recordStep`. */
  moveOrigin(shift: Vector): void {
    const isPlaced = this.#position.has(slotOf(this.#entity));
    if (!isPlaced && !this.#world.has(this.#entity, Follow)) return;
    for (const axis of ['x', 'y'] as const) {
      this[axis] -= shift[axis];
      this.#goal[axis] -= shift[axis];
      if (isPlaced) this.#seen[axis] = Math.fround(this.#seen[axis] - shift[axis]);
    }
  }

  /** The world has been replaced, so there is nothing to interpolate or glide from. */
  forget(): void {
    this.#goal.x = Number.NaN;
    this.#olderZoom = this.#seen.zoom;
  }

  /** Moves on by a frame, once `poses` is ready to be drawn. */
  advance(poses: Poses, dt: number, alpha: number, size: Size): void {
    const world = this.#world;
    const entity = this.#entity;
    const follows = world.has(entity, Follow);
    this.#readComponents();
    this.zoom = this.#olderZoom * (this.#seen.zoom / this.#olderZoom) ** alpha;
    this.angle = this.#seen.angle;
    if (this.#position.has(slotOf(entity))) {
      poses.read(slotOf(entity), pose);
      this.angle = pose.angle;
      if (!follows) this.x = pose.x;
      if (!follows) this.y = pose.y;
    }
    this.followed.x = this.followed.y = Number.NaN;
    if (follows) this.#follow(poses, dt);
    else this.#goal.x = Number.NaN;
    this.#limit(size);
    // Only a Local camera's Position is outside the game's hash, and so may depend on the frame rate.
    if (follows && world.has(entity, Local)) this.#writePosition();
  }

  #readComponents(): void {
    const seen = this.#seen;
    const slot = slotOf(this.#entity);
    const isPlaced = this.#position.has(slot);
    const x = isPlaced ? this.#position.columns.x[slot] : 0;
    const y = isPlaced ? this.#position.columns.y[slot] : 0;
    const angle = this.#rotation.has(slot) ? this.#rotation.columns.angle[slot] : 0;
    const zoom = this.#camera.columns.zoom[slot];
    if (x !== seen.x) this.x = seen.x = x;
    if (y !== seen.y) this.y = seen.y = y;
    if (angle !== seen.angle) this.angle = seen.angle = angle;
    if (zoom !== seen.zoom) this.zoom = this.#olderZoom = seen.zoom = zoom;
  }

  /** Keeps a view of this size within the `CameraLimits`. */
  #limit({ width, height }: Size): void {
    if (!this.#world.has(this.#entity, CameraLimits)) return;
    const limits = this.#world.get(this.#entity, CameraLimits);
    const cos = Math.abs(Math.cos(this.angle)) / this.zoom / 2;
    const sin = Math.abs(Math.sin(this.angle)) / this.zoom / 2;
    this.x = limited(this.x, width * cos + height * sin, limits.x, limits.width);
    this.y = limited(this.y, width * sin + height * cos, limits.y, limits.height);
  }

  #follow(poses: Poses, dt: number): void {
    const world = this.#world;
    const { target, x, y, lag, slackX, slackY } = world.get(this.#entity, Follow);
    if (!world.has(target, Position)) return;
    poses.read(slotOf(target), pose);
    if (!Number.isFinite(pose.x + pose.y)) return;
    this.followed.x = pose.x;
    this.followed.y = pose.y;
    const goal = this.#goal;
    if (Number.isNaN(goal.x) || world.events(Teleported).includes(target)) {
      this.x = goal.x = pose.x + x;
      this.y = goal.y = pose.y + y;
    }
    const area = world.resource(WrapArea);
    const now = { x: pose.x + x, y: pose.y + y };
    const offset = wrappedOffset(area, this, goal);
    const moved = wrappedOffset(area, goal, now);
    const next = wrapPoint(area, {
      x: this.x + chase(pastSlack(offset.x, slackX), pastSlack(offset.x + moved.x, slackX), lag, dt),
      y: this.y + chase(pastSlack(offset.y, slackY), pastSlack(offset.y + moved.y, slackY), lag, dt),
    });
    this.x = next.x;
    this.y = next.y;
    goal.x = now.x;
    goal.y = now.y;
  }

  #writePosition(): void {
    const x = Math.fround(this.x);
    const y = Math.fround(this.y);
    if (x === this.#seen.x && y === this.#seen.y && this.#position.has(slotOf(this.#entity))) return;
    this.#world.add(this.#entity, Position({ x, y }));
    this.#seen.x = x;
    this.#seen.y = y;
  }
}

/** Says when a camera that follows will have a `Position`, for the error of reading one too early. */
export function whenPositioned(world: World, entity: Entity): string | undefined {
  if (!world.has(entity, Camera) || !world.has(entity, Follow)) return undefined;
  return world.has(entity, Local)
    ? 'a camera that follows gets one when the next frame is drawn. To read it sooner, spawn the camera with Position()'
    : 'only a Local camera gets one by following. Spawn the camera with Local(), or ask game.render.toWorld';
}
