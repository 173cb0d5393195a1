import type { World } from '@dimforge/rapier2d-deterministic-compat';
import type { Vector } from '../../../src/index.ts';
import type { BodySettings, JointDefinition, ShapeDefinition } from '../adapter/index.ts';
import type { Bounds } from './bounds.ts';
import type { Rapier } from './load.ts';

/** Rapier's handle for a body, collider or joint: an index and a generation, packed into the bits of a float. */
export type Id = number;

const packed = new Float64Array(1);
const halves = new Int32Array(packed.buffer);

/** The index in an id. A body's is its handle in the engine interface. */
export function indexOf(id: Id): number {
  packed[0] = id;
  return halves[0];
}

/** A piece of a solid chain, in its body's frame. */
export interface Segment {
  readonly from: Vector;
  readonly to: Vector;
  /** Whether another segment goes on from each end. */
  readonly isJoinedBefore: boolean;
  readonly isJoinedAfter: boolean;
}

/** One shape of a body, or one segment of a solid chain. */
export interface ColliderRecord {
  readonly id: Id;
  readonly body: number;
  readonly shape: ShapeDefinition;
  /** Where the collider's own origin lies in its body's frame. */
  readonly offset: Vector;
  readonly segment: Segment | undefined;
}

/** A body. Its bounds and its centre of mass are in its own frame. */
export interface BodyRecord {
  readonly id: Id;
  readonly settings: BodySettings;
  readonly colliders: readonly ColliderRecord[];
  readonly bounds: Bounds | undefined;
  readonly center: Vector;
  /** They have a meaning only for a dynamic body. */
  readonly mass: number;
  readonly inertia: number;
}

/** A joint, and the joints of Rapier's that it is made of. */
export interface JointRecord {
  readonly definition: JointDefinition;
  readonly ids: readonly Id[];
  /** Names the kinds of those joints and what each has switched on. */
  readonly layout: string;
}

/** Two colliders. */
export type Pair = readonly [ColliderRecord, ColliderRecord];

/** One number for two colliders, in that order. */
export const keyOf = (first: ColliderRecord, second: ColliderRecord): number =>
  indexOf(first.id) * 0x4000000 + indexOf(second.id);

/** Numbers per body in {@link State.motion}: x, y, angle, velocity x, velocity y, angular velocity. */
export const STRIDE = 6;

/** What the adapter knows beside Rapier's world. Records are replaced and never changed, so a copy can share them. */
export class State {
  bodies: (BodyRecord | undefined)[] = [];
  colliders: (ColliderRecord | undefined)[] = [];
  joints: (JointRecord | undefined)[] = [];
  freeJoints: number[] = [];
  /** The joint that each of Rapier's belongs to, by index. */
  jointOwners: number[] = [];
  bodyCount = 0;
  /** Each body as the last step left it, or as it was set since. Rapier cannot be asked during a step. */
  motion: Float32Array = new Float32Array(64 * STRIDE);
  /** 1 for each body that was awake in the last step, or has been woken since. */
  awake: Uint8Array = new Uint8Array(64);
  /** The bodies that were awake in the last step, and those woken since. Some may have been destroyed. */
  awakeList: number[] = [];
  /** Bodies that were made, moved or reshaped since the last step. Rapier's broad phase does not know of that yet. */
  placed: Set<number> = new Set();
  /** Bodies that were made asleep since the last step. */
  newSleepers: Set<number> = new Set();
  /** The two bodies of each joint that was made since the last step, and is not to wake them. */
  quietlyJoined: (readonly [number, number])[] = [];
  /** For each `b` of a joint that holds nothing, those joints. Continuous collision ignores joints, so the hook is asked. */
  passing: Map<number, readonly number[]> = new Map();
  /** Bodies with a force on them, which Rapier would keep applying. */
  forced: Set<number> = new Set();
  /** Bodies that may not sleep, and the seconds since they were last woken. */
  sleepless: Set<number> = new Set();
  sinceWaking = 0;
  /** Joints whose parts follow their bodies, each with the stance that they were last placed for. */
  following: Map<number, readonly number[]> = new Map();
  /** Each sensor, and what it overlaps. */
  overlaps: Map<ColliderRecord, readonly ColliderRecord[]> = new Map();
  /** For each body, the sensor of each of its overlaps. Some may have been removed. */
  visited: Map<number, readonly ColliderRecord[]> = new Map();
  /** Touching pairs that may yet meet too slowly to bounce. */
  slowPairs: Map<number, Pair> = new Map();

  copy(): State {
    const copy = new State();
    for (const [name, value] of Object.entries(this)) {
      const own = value instanceof Set ? new Set(value) : value instanceof Map ? new Map(value) : undefined;
      Object.assign(copy, { [name]: own ?? value.slice?.() ?? value });
    }
    return copy;
  }

  /** Makes room for a body's numbers. */
  reserve(body: number): void {
    if (body < this.awake.length) return;
    const { motion, awake } = this;
    this.motion = new Float32Array(body * 2 * STRIDE);
    this.motion.set(motion);
    this.awake = new Uint8Array(body * 2);
    this.awake.set(awake);
  }

  body(handle: number): BodyRecord {
    const record = this.bodies[handle];
    if (record) return record;
    throw new Error(`There is no body ${handle} in this Rapier world.`);
  }

  /** Undefined for a collider that has been removed, or was made through the native world. */
  collider(id: Id): ColliderRecord | undefined {
    const record = this.colliders[indexOf(id)];
    return record?.id === id ? record : undefined;
  }
}

/** What the parts of the adapter share. Clearing the world, or going back to a snapshot, replaces `world` and `state`. */
export interface Context {
  readonly rapier: Rapier;
  world: World;
  state: State;
}
