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
import { type Entity, Local, slotOf, type World } from '../../../src/index.ts';
import { wrapPoint, wrappedOffset } from '../../wrap/index.ts';
import type { Poses } from '../poses/poses.ts';
import { chase, limited, pastSlack } from './follow-axis.ts';

const pose = { x: 0, y: 0, angle: 0, scaleX: 1, scaleY: 1 };

/** Where one camera looks in this frame: blended between steps as entities are, following and within its limits. */
export class CameraController {
  x = 0;
  y = 0;
  angle = 0;
  zoom = 1;
  readonly #world: World;
  readonly #camera: Entity;
  /** The camera's components when last read. A difference is a move made outside a step, which is not blended. */
  readonly #seen = { x: Number.NaN, y: Number.NaN, angle: Number.NaN, zoom: Number.NaN };
  #olderZoom = 1;
  /** The followed point in the last frame; NaN to cut straight to it. */
  readonly #goal = { x: Number.NaN, y: Number.NaN };

  constructor(world: World, camera: Entity) {
    this.#world = world;
    this.#camera = camera;
    this.catchUp();
  }

  /** Takes in what the step just run did. */
  recordStep(): void {
    const { x, y, angle, zoom } = this;
    const olderZoom = this.#seen.zoom;
    this.catchUp();
    this.#olderZoom = olderZoom;
    // Until the next frame, the aim is that of the picture on the screen.
    this.angle = angle;
    this.zoom = zoom;
    if (this.#world.has(this.#camera, Follow)) return;
    this.x = x;
    this.y = y;
  }

  /** Takes in what was changed since the last step or frame. */
  catchUp(): void {
    const world = this.#world;
    const seen = this.#seen;
    const slot = slotOf(this.#camera);
    const isPlaced = world.has(this.#camera, Position);
    const x = isPlaced ? world.readColumns(Position).x[slot] : 0;
    const y = isPlaced ? world.readColumns(Position).y[slot] : 0;
    const angle = world.has(this.#camera, Rotation) ? world.readColumns(Rotation).angle[slot] : 0;
    const zoom = world.readColumns(Camera).zoom[slot];
    if (x !== seen.x) this.x = seen.x = x;
    if (y !== seen.y) this.y = seen.y = y;
    if (angle !== seen.angle) this.angle = seen.angle = angle;
    if (zoom !== seen.zoom) this.zoom = this.#olderZoom = seen.zoom = zoom;
  }

  /** The world has been replaced, so there is nothing to blend with or glide from. */
  forget(): void {
    this.#goal.x = Number.NaN;
    this.#olderZoom = this.#seen.zoom;
  }

  /** Moves on by a frame, once `poses` is ready to be drawn. */
  advance(poses: Poses, dt: number, alpha: number, size: Size): void {
    const world = this.#world;
    const camera = this.#camera;
    const follows = world.has(camera, Follow);
    this.catchUp();
    this.zoom = this.#olderZoom * (this.#seen.zoom / this.#olderZoom) ** alpha;
    this.angle = this.#seen.angle;
    if (world.has(camera, Position)) {
      poses.read(slotOf(camera), pose);
      this.angle = pose.angle;
      if (!follows) this.x = pose.x;
      if (!follows) this.y = pose.y;
    }
    if (follows) this.#follow(poses, dt);
    else this.#goal.x = Number.NaN;
    this.limit(size);
    // Only a Local camera's Position is outside the game's hash, and so may depend on the frame rate.
    if (follows && world.has(camera, Local)) this.#writePosition();
  }

  /** Keeps a view of this size within the `CameraLimits`. */
  limit({ width, height }: Size): void {
    if (!this.#world.has(this.#camera, CameraLimits)) return;
    const limits = this.#world.get(this.#camera, CameraLimits);
    const cos = Math.abs(Math.cos(this.angle)) / this.zoom / 2;
    const sin = Math.abs(Math.sin(this.angle)) / this.zoom / 2;
    this.x = limited(this.x, width * cos + height * sin, limits.x, limits.width);
    this.y = limited(this.y, width * sin + height * cos, limits.y, limits.height);
  }

  #follow(poses: Poses, dt: number): void {
    const world = this.#world;
    const { target, x, y, lag, slackX, slackY } = world.get(this.#camera, Follow);
    if (!world.has(target, Position)) return;
    poses.read(slotOf(target), pose);
    if (!Number.isFinite(pose.x + pose.y)) return;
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
    if (x === this.#seen.x && y === this.#seen.y) return;
    this.#world.add(this.#camera, Position({ x, y }));
    this.#seen.x = x;
    this.#seen.y = y;
  }
}
