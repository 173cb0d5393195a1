/**
 * The interface between the physics plugin and an engine. Everything here is in metres, kilograms,
 * seconds and radians, and has been checked: an adapter never sees NaN or a degenerate shape.
 */
import type { Vector } from '../../../src/index.ts';
import type { BodyHandle } from './handles.ts';
import type { EngineJoints } from './joints.ts';

export type { BodyHandle, JointHandle } from './handles.ts';
export type { EngineJoints, JointDefinition, JointSettings } from './joints.ts';

/** Every engine must take a convex polygon with this many corners. */
export const MAX_CORNERS = 8;

/**
 * An outline in its body's frame. A polygon is convex and its corners turn from +x towards +y. A
 * chain has 2 points or more (3 if it loops), no mass and two solid sides; chains do not meet chains.
 */
export type Geometry =
  | { readonly kind: 'circle'; readonly center: Vector; readonly radius: number }
  | { readonly kind: 'polygon'; readonly corners: readonly Vector[] }
  | { readonly kind: 'chain'; readonly points: readonly Vector[]; readonly loop: boolean };

/** One part of a body. */
export interface ShapeDefinition {
  readonly geometry: Geometry;
  /** In kg/m². */
  readonly density: number;
  /** A pair uses the geometric mean. */
  readonly friction: number;
  /** A pair uses the larger. */
  readonly restitution: number;
  /** Pushes nothing. Reports what it overlaps at the end of each step, on bodies of any type. */
  readonly sensor: boolean;
  /** Two shapes meet when each one's `layer` shares a bit with the other's `mask`. 32 bits each. */
  readonly layer: number;
  readonly mask: number;
}

/** How a body moves, apart from its shapes. */
export interface BodySettings {
  readonly type: 'static' | 'kinematic' | 'dynamic';
  readonly linearDamping: number;
  readonly angularDamping: number;
  readonly gravityScale: number;
  readonly fixedRotation: boolean;
  readonly canSleep: boolean;
  readonly bullet: boolean;
}

/** A new body, at rest. */
export interface BodyDefinition {
  readonly position: Vector;
  readonly angle: number;
  readonly settings: BodySettings;
  readonly shapes: readonly ShapeDefinition[];
  /** Starts it asleep, if it can sleep. Its solid touches begin only once one of the two is awake. */
  readonly asleep?: boolean;
}

/** Numbers per body in {@link Moves.values}: x, y, angle, velocity x, velocity y, angular velocity. */
export const MOVE_STRIDE = 6;

/** The bodies that moved in a step, those that just fell asleep included, in any order. */
export interface Moves {
  count: number;
  bodies: Int32Array;
  /** The position is the body's origin, the velocity its centre of mass's; the angle is modulo 2π. */
  values: Float64Array;
  /** 1 for a body that has just fallen asleep, else 0. It is listed again when it wakes. */
  asleep: Uint8Array;
}

/** A shape of one body beginning or ceasing to touch a shape of another. */
export interface Touch {
  readonly a: BodyHandle;
  readonly b: BodyHandle;
  /** Whether either shape is a sensor. */
  readonly sensor: boolean;
}

/** Where two solid shapes touch. */
export interface TouchPoint {
  readonly a: BodyHandle;
  readonly b: BodyHandle;
  /** In the world. */
  readonly point: Vector;
  /** A unit vector from `a` towards `b`. */
  readonly normal: Vector;
}

/** A touch that began. Its point is the middle of the contact. For a sensor, all three are zero. */
export interface BegunTouch extends Touch, TouchPoint {
  /** How fast the shapes were closing along the normal, before the solver acted; never negative. */
  readonly speed: number;
}

/** What happened in a step. It belongs to the engine and is valid until the next call to it. */
export interface StepResult {
  readonly moves: Moves;
  readonly begun: readonly BegunTouch[];
  readonly ended: readonly Touch[];
}

/** What holds for a whole engine world. */
export interface WorldDefinition {
  readonly gravity: Vector;
  /** Bodies that meet slower than this do not bounce. */
  readonly bounceThreshold: number;
  /** No body moves faster than this. */
  readonly maxSpeed: number;
  /**
   * Set while an older replay plays: the version of the adapter's settings that it was recorded with. It changes only
   * in an empty world. An adapter whose settings have never changed can ignore it.
   */
  readonly tuning?: number;
}

/** The bodies of one engine world. Every method that changes a body also wakes it. A destroyed body's handle makes it throw. */
export interface EngineBodies {
  readonly count: number;
  create(definition: BodyDefinition): BodyHandle;
  /** Destroys its joints too, and wakes what it touched or was joined to. No end is reported for those touches. */
  destroy(body: BodyHandle): void;
  /** Replaces all shapes. Their touches go as with `destroy`; the new shapes' touches begin afresh. */
  setShapes(body: BodyHandle, shapes: readonly ShapeDefinition[]): void;
  configure(body: BodyHandle, settings: BodySettings): void;
  setPose(body: BodyHandle, x: number, y: number, angle: number): void;
  setVelocity(body: BodyHandle, x: number, y: number, angular: number): void;
  /** Acts through the next step, at a point in the world or else at the centre of mass. */
  applyForce(body: BodyHandle, force: Vector, torque: number, point?: Vector): void;
  /** Acts at once, at a point in the world or else at the centre of mass. */
  applyImpulse(body: BodyHandle, impulse: Vector, angular: number, point?: Vector): void;
  /** In kilograms; 0 unless the body is dynamic. */
  mass(body: BodyHandle): number;
  /**
   * The bodies with a shape whose bounds overlap a box, sensors and all layers included: each once,
   * in any order, perhaps with some that are only near. Changes nothing.
   */
  inBox(minX: number, minY: number, maxX: number, maxY: number): BodyHandle[];
}

/** What an engine world runs on. */
export interface EngineInfo {
  readonly simd: boolean;
  /** How many threads share a step, the caller's included. */
  readonly threads: number;
}

/** Puts an engine world back as it was, even after `clear`. */
export interface EngineSnapshot {
  (): void;
  /** Called at most once, when it will not be used again, so that its memory can serve a later snapshot. */
  readonly release?: (() => void) | undefined;
}

/** One running simulation, with a member for each family of things in it. It shares no state. */
export interface EngineWorld<Native = unknown> {
  /** The engine's own objects, for what this interface leaves out. */
  readonly native: Native;
  readonly info: EngineInfo;
  readonly bodies: EngineBodies;
  readonly joints: EngineJoints;
  /** Changes what the world was made with, and wakes every body. */
  configure(definition: WorldDefinition): void;
  step(dt: number): StepResult;
  /** Every point at which solid shapes touched in the last step, in any order. Changes nothing. */
  touchPoints(): TouchPoint[];
  /** Bytes in use outside the JavaScript heap, if the engine has such memory. */
  memoryInUse?(): number;
  /** Empties the world, and may replace `bodies` and `joints`. What follows must not depend on what it held. */
  clear(): void;
  /**
   * Copies the whole state, solver caches included, and returns a function that puts it back, any
   * number of times. Without this, a rollback rebuilds the bodies from their components.
   */
  snapshot?(): EngineSnapshot;
  destroy(): void;
}

/** A physics engine, such as `planck()` or `box2d()`. One value can serve any number of runtimes. */
export interface Engine<Native = unknown> {
  readonly name: string;
  /** The options that it was made with, in which `checks()` looks for misspellings. */
  readonly options?: object;
  /** Whether it gives the same bits in every JavaScript engine, as the `rollback` controller requires. */
  readonly exact?: boolean;
  /** Loads whatever the engine needs and makes an empty world. */
  createWorld(definition: WorldDefinition): Promise<EngineWorld<Native>>;
}
