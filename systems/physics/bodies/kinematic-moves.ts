import type { PoseWrite } from '../../../components/for-plugins.ts';
import { Body, Parent, type Velocity, WrapArea } from '../../../components/index.ts';
import {
  type Entity,
  Local,
  magnitude,
  NO_ENTITY,
  slotOf,
  type World,
  wrapAngle,
} from '../../../src/index.ts';
import { wrapPoint, wrappedOffset } from '../../wrap/index.ts';
import type { MotionSync, Pose } from './motion-sync.ts';

/** What decides how the next step treats a pose that was written to a kinematic body. Saves hold it. */
export interface KinematicState {
  /** The entities that a tween has moved since the last step. */
  readonly tweened: readonly Entity[];
  /** The bodies that got a new pose in the last step. */
  readonly written: readonly Entity[];
  /** The entities that have jumped since the last step, and those that did in the step before. */
  readonly jumped: readonly Entity[];
  readonly jumpedBefore: readonly Entity[];
  /** Where bodies were before a write that no step has seen yet. */
  readonly starts: readonly (Pose & { readonly entity: Entity })[];
}

/** How to drive a body through one step. */
export interface Drive {
  readonly start: Pose;
  readonly velocity: Velocity;
}

/** In one step: metres, and radians. The engines would not carry or push anything that far. */
const LONGEST_MOVE = 2;
const WIDEST_TURN = Math.PI / 4;

/** A pose that has been through an engine's 32-bit numbers differs from the written one by less than this share. */
const ROUNDING = 1e-6;

/**
 * An engine carries and pushes only with a kinematic body that has a velocity. So when a tween, a parent or a system
 * moves such a body by its pose, this works out the velocity that gets it there in one step.
 */
export class KinematicMoves {
  readonly #world: World;
  readonly #pixelsPerMeter: number;
  #tweened = new Set<Entity>();
  #written = new Set<Entity>();
  #writtenNow = new Set<Entity>();
  #jumped = new Set<Entity>();
  #jumpedBefore = new Set<Entity>();
  #starts = new Map<Entity, Pose>();
  /** The bodies that are driven in the step under way or last run, each with the pose and velocity it ends with. */
  readonly #driven = new Map<Entity, { pose: Pose; velocity: Velocity }>();
  /** Whether all of those are empty, as they are in most steps. */
  #isIdle = true;

  constructor(world: World, pixelsPerMeter: number) {
    this.#world = world;
    this.#pixelsPerMeter = pixelsPerMeter;
  }

  note(entity: Entity, kind: PoseWrite): void {
    // What the view does to its own entities must not reach a save.
    if (this.#world.has(entity, Local)) return;
    this.#isIdle = false;
    if (kind === 'jump') this.#jumped.add(entity);
    else if (this.#world.has(entity, Body)) this.#tweened.add(entity);
  }

  /** Whether an entity's body could carry or push anything in this way. */
  canDrive(entity: Entity): boolean {
    const { type, sensor } = this.#world.get(entity, Body);
    return type === 'kinematic' && !sensor;
  }

  /** Adds the slots that need an update even if nothing is written: bodies to stop, and those saved in mid-move. */
  collect(changed: Set<number>): void {
    if (this.#isIdle) return;
    for (const entity of [...this.#driven.keys(), ...this.#starts.keys()]) changed.add(slotOf(entity));
  }

  /** Where a body was before it was saved in mid-move. */
  savedStartOf(entity: Entity): Pose | undefined {
    return this.#starts.get(entity);
  }

  /** Ends the drive that a body had in the last step. Returns whether it had one, and so has the wrong velocity. */
  stop(entity: Entity): boolean {
    return this.#driven.delete(entity);
  }

  /** How to get a body from one pose to another, on top of its own velocity. Undefined if it is to jump there. */
  drive(entity: Entity, from: Pose, to: Pose, own: Velocity, dt: number): Drive | undefined {
    if (!this.canDrive(entity)) return undefined;
    const area = this.#world.resource(WrapArea);
    const way = wrappedOffset(area, from, to);
    const distance = magnitude(way);
    const turn = wrapAngle(to.angle - from.angle);
    if (distance <= ROUNDING * magnitude(to) && Math.abs(turn) <= ROUNDING) return undefined;
    this.#isIdle = false;
    this.#writtenNow.add(entity);
    if (!this.#isMoving(entity, own) || distance > LONGEST_MOVE * this.#pixelsPerMeter) return undefined;

    const { fixedRotation } = this.#world.get(entity, Body);
    const turns = !fixedRotation && Math.abs(turn) <= WIDEST_TURN;
    const end = wrapPoint(area, { x: to.x + own.x * dt, y: to.y + own.y * dt });
    const angle = to.angle + (fixedRotation ? 0 : own.angular * dt);
    const pose = { ...end, angle: Math.abs(angle) > Math.PI ? wrapAngle(angle) : angle };
    this.#driven.set(entity, { pose, velocity: own });
    return {
      start: turns ? from : { ...from, angle: to.angle },
      velocity: {
        x: own.x + way.x / dt,
        y: own.y + way.y / dt,
        angular: own.angular + (turns ? turn / dt : 0),
      },
    };
  }

  /** After a step: gives each driven body exactly its written pose, and its own velocity back. */
  finishStep(motion: MotionSync): void {
    if (this.#isIdle) return;
    for (const [entity, { pose, velocity }] of this.#driven) motion.overwrite(entity, pose, velocity);
    [this.#written, this.#writtenNow] = [this.#writtenNow, this.#written];
    [this.#jumpedBefore, this.#jumped] = [this.#jumped, this.#jumpedBefore];
    for (const used of [this.#writtenNow, this.#jumped, this.#tweened, this.#starts]) used.clear();
    this.#isIdle = this.#written.size + this.#jumpedBefore.size === 0;
  }

  /** `newStarts` are the earlier poses of the bodies that have been written since the last step. */
  save(newStarts: Iterable<readonly [Entity, Pose]> = []): KinematicState {
    return {
      tweened: [...this.#tweened],
      written: [...this.#written],
      jumped: [...this.#jumped],
      jumpedBefore: [...this.#jumpedBefore],
      starts: Array.from(new Map([...newStarts, ...this.#starts]), ([entity, pose]) => ({ ...pose, entity })),
    };
  }

  load({ tweened, written, jumped, jumpedBefore, starts }: KinematicState): void {
    this.#isIdle = false;
    this.#tweened = new Set(tweened);
    this.#written = new Set(written);
    this.#jumped = new Set(jumped);
    this.#jumpedBefore = new Set(jumpedBefore);
    this.#starts = new Map(starts.map(({ entity, ...pose }) => [entity, pose]));
  }

  /** Returns a function that puts back what is known now. */
  snapshot(): () => void {
    const state = this.save();
    const driven = [...this.#driven];
    return () => {
      this.load(state);
      this.#driven.clear();
      for (const [entity, end] of driven) this.#driven.set(entity, end);
    };
  }

  #isMoving(entity: Entity, own: Velocity): boolean {
    if (this.#jumped.has(entity)) return false;
    if (this.#parentOf(entity) !== NO_ENTITY) return !this.#hasAncestorJumped(entity);
    // A single write is a jump, and so is a correction to a body that its velocity moves.
    return this.#tweened.has(entity) || (this.#written.has(entity) && own.x === 0 && own.y === 0);
  }

  /** A child may get its new pose a step after its parent did. */
  #hasAncestorJumped(child: Entity): boolean {
    // Parents that form a loop are reported elsewhere, and must not hang the step.
    const seen = new Set<Entity>();
    for (
      let each = this.#parentOf(child);
      each !== NO_ENTITY && !seen.has(each);
      each = this.#parentOf(each)
    ) {
      if (this.#jumped.has(each) || this.#jumpedBefore.has(each)) return true;
      seen.add(each);
    }
    return false;
  }

  #parentOf(entity: Entity): Entity {
    return this.#world.has(entity, Parent) ? this.#world.get(entity, Parent).entity : NO_ENTITY;
  }
}
