import type { BodyHandle, BodySettings, JointDefinition, JointSettings, Touch } from '../engine/engine.ts';
import type { b2BodyId, b2JointId, b2ShapeId, b2WorldId } from './vendor/box2d.js';

const NONE = -1;

/** A joint as it was made and last set. It is replaced, never changed, and may outlive the joint. */
export interface JointRecord {
  readonly id: b2JointId;
  readonly definition: JointDefinition;
  readonly settings: JointSettings;
}

/**
 * Turns handles into Box2D's ids and back. A handle is the index in a body's id. The tables hold
 * plain values, so a copy of them and of the wasm memory is a copy of the world.
 */
export class Ids {
  world: b2WorldId;
  joints: (JointRecord | undefined)[] = [];
  /** What each body was last told. */
  settings: BodySettings[] = [];
  /** The bodies that a motor has driven. */
  motorized: Set<BodyHandle> = new Set();
  /** Whether any body was made asleep. */
  hasSleepers = false;
  /** Those made asleep since the last step. */
  newSleepers = new Set<BodyHandle>();
  hasStepped = false;
  #bodyGeneration: number[] = [];
  #firstShape: number[] = [];
  #shapeGeneration: number[] = [];
  #shapeBody: number[] = [];
  #nextShape: number[] = [];

  constructor(world: b2WorldId) {
    this.world = world;
  }

  /** Becomes a copy of `other`, in place, so that whatever holds these tables stays right. */
  copyFrom(other: Ids): this {
    this.world = other.world;
    this.joints = other.joints.slice();
    this.settings = other.settings.slice();
    this.motorized = new Set(other.motorized);
    this.hasSleepers = other.hasSleepers;
    this.newSleepers = new Set(other.newSleepers);
    this.hasStepped = other.hasStepped;
    this.#bodyGeneration = other.#bodyGeneration.slice();
    this.#firstShape = other.#firstShape.slice();
    this.#shapeGeneration = other.#shapeGeneration.slice();
    this.#shapeBody = other.#shapeBody.slice();
    this.#nextShape = other.#nextShape.slice();
    return this;
  }

  noteStep(): void {
    this.hasStepped = true;
    if (this.newSleepers.size > 0) this.newSleepers.clear();
  }

  addBody(id: b2BodyId): BodyHandle {
    this.#bodyGeneration[id.index1] = id.generation;
    this.#firstShape[id.index1] = NONE;
    return id.index1;
  }

  removeBody(body: BodyHandle): void {
    this.removeShapes(body);
    this.motorized.delete(body);
    this.#bodyGeneration[body] = NONE;
  }

  /** Whether the body was made through the engine interface and is still there. */
  has(body: BodyHandle): boolean {
    return this.#bodyGeneration[body] >= 0;
  }

  /** Every body's handle. */
  handles(): BodyHandle[] {
    return [...this.#bodyGeneration.keys()].filter((body) => this.has(body));
  }

  /** Box2D's id for a handle. It does not check ids itself, and a stale one corrupts its memory. */
  body(body: BodyHandle): b2BodyId {
    if (!this.has(body)) throw new Error(`There is no body ${body} in this Box2D world.`);
    return this.id(body, this.#bodyGeneration[body]);
  }

  addShape(body: BodyHandle, id: b2ShapeId): void {
    this.#shapeGeneration[id.index1] = id.generation;
    this.#shapeBody[id.index1] = body;
    this.#nextShape[id.index1] = this.#firstShape[body];
    this.#firstShape[body] = id.index1;
  }

  /** Forgets a body's shapes and returns their ids. */
  removeShapes(body: BodyHandle): b2ShapeId[] {
    const removed: b2ShapeId[] = [];
    for (let shape = this.#firstShape[body]; shape !== NONE; shape = this.#nextShape[shape]) {
      removed.push(this.id(shape, this.#shapeGeneration[shape]));
      this.#shapeGeneration[shape] = NONE;
    }
    this.#firstShape[body] = NONE;
    return removed;
  }

  /** The body of a shape; undefined if the shape has gone or was made through the native world. */
  bodyOfShape(index: number, generation: number): BodyHandle | undefined {
    return this.#shapeGeneration[index] === generation ? this.#shapeBody[index] : undefined;
  }

  /** An id of this world; bodies and shapes have the same form. */
  id(index1: number, generation: number): b2BodyId {
    return { index1, world0: this.world.index1 - 1, generation };
  }
}

/** Lists a touch between two bodies, unless either is unknown. */
export function addTouch(
  touches: Touch[],
  a: BodyHandle | undefined,
  b: BodyHandle | undefined,
  sensor: boolean,
): void {
  if (a !== undefined && b !== undefined) touches.push({ a, b, sensor });
}
