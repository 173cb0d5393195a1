import type { Vector } from '../../../src/index.ts';
import { SlotTable } from '../bodies/slot-table.ts';
import {
  type BodyDefinition,
  type BodyHandle,
  type BodySettings,
  type EngineBodies,
  type EngineWorld,
  MOVE_STRIDE,
  type Moves,
} from '../engine/engine.ts';
import { reachOf } from '../queries/collider.ts';
import type { BodyRecord, Motion, SidedShape } from './body-record.ts';
import { splitShapes } from './split-shapes.ts';

/** In seconds: the longest step for which the effect of a force is foreseen. */
const FORESEEN = 0.05;

/** Is told when one of the engine's bodies loses its touches, and whether its joints have gone as well. */
type OnRemove = (body: BodyHandle, isDestroyed: boolean) => void;

/** Passes every call on to an engine, and remembers each body's shapes and motion. It may split a body into several. */
export class TrackedBodies implements EngineBodies {
  /** By the engine's handle. */
  records: (BodyRecord | undefined)[] = [];
  /** The bodies that were made, destroyed, moved or reshaped since the last step. */
  placed: Set<BodyHandle> = new Set();
  /** The bodies that were given a velocity or a push since the last step, with the most speed that pushes will add. */
  pushed: Map<BodyHandle, number> = new Map();
  /** How many of the engine's bodies hold a part of another. */
  partCount = 0;
  /** By handle, laid out as moves: how the last step left each body, or how it was set since. */
  readonly motions: SlotTable<Float64Array> = new SlotTable(Float64Array, MOVE_STRIDE);
  readonly #inner: EngineWorld;
  readonly #splitsSeams: boolean;
  readonly #onRemove: OnRemove;

  constructor(inner: EngineWorld, splitsSeams: boolean, onRemove: OnRemove) {
    this.#inner = inner;
    this.#splitsSeams = splitsSeams;
    this.#onRemove = onRemove;
  }

  get count(): number {
    return this.#inner.bodies.count - this.partCount;
  }

  at(body: BodyHandle): BodyRecord {
    const record = this.records[body];
    if (!record) throw new Error(`There is no body ${body}; it was destroyed, or never made.`);
    return record;
  }

  motionOf(body: BodyHandle): Motion {
    const { values } = this.motions;
    const at = body * MOVE_STRIDE;
    return {
      x: values[at],
      y: values[at + 1],
      angle: values[at + 2],
      velocityX: values[at + 3],
      velocityY: values[at + 4],
      spin: values[at + 5],
    };
  }

  create(definition: BodyDefinition): BodyHandle {
    const { settings, position, angle } = definition;
    const [shapes, ...rest] = splitShapes(settings, definition.shapes, this.#splitsSeams);
    const handle = this.#inner.bodies.create(rest.length > 0 ? { ...definition, shapes } : definition);
    this.#note(handle, 0, position.x, position.y, angle);
    this.#note(handle, 3, 0, 0, 0);
    const parts = rest.map((each) => this.#createPart(handle, settings, each, definition.asleep));
    this.#record(handle, handle, parts, settings, shapes);
    return handle;
  }

  destroy(body: BodyHandle): void {
    this.#destroyParts(body);
    this.#destroy(body);
  }

  setShapes(body: BodyHandle, all: readonly SidedShape[]): void {
    const { settings } = this.at(body);
    const [shapes, ...rest] = splitShapes(settings, all, this.#splitsSeams);
    this.#destroyParts(body);
    this.#inner.bodies.setShapes(body, shapes);
    this.#onRemove(body, false);
    const parts = rest.map((each) => this.#createPart(body, settings, each, false));
    this.#record(body, body, parts, settings, shapes);
  }

  /** A change of type must be followed by `setShapes`, which splits the body afresh. */
  configure(body: BodyHandle, settings: BodySettings): void {
    for (const handle of [body, ...this.at(body).parts]) {
      const { owner, parts, shapes } = this.at(handle);
      this.#inner.bodies.configure(handle, settings);
      this.#record(handle, owner, parts, settings, shapes);
    }
  }

  setPose(body: BodyHandle, x: number, y: number, angle: number): void {
    this.#inner.bodies.setPose(body, x, y, angle);
    this.#note(body, 0, x, y, angle);
    this.placed.add(body);
    for (const part of this.at(body).parts) this.setPose(part, x, y, angle);
  }

  setVelocity(body: BodyHandle, x: number, y: number, angular: number): void {
    const { settings, parts } = this.at(body);
    this.#inner.bodies.setVelocity(body, x, y, angular);
    if (settings.type === 'static') return;
    this.#note(body, 3, x, y, settings.fixedRotation ? 0 : angular);
    if (!this.pushed.has(body)) this.pushed.set(body, 0);
    for (const part of parts) this.setVelocity(part, x, y, angular);
  }

  applyForce(body: BodyHandle, force: Vector, torque: number, point?: Vector): void {
    this.#inner.bodies.applyForce(body, force, torque, point);
    this.#notePush(body, force, FORESEEN);
  }

  applyImpulse(body: BodyHandle, impulse: Vector, angular: number, point?: Vector): void {
    this.#inner.bodies.applyImpulse(body, impulse, angular, point);
    this.#notePush(body, impulse, 1);
  }

  mass(body: BodyHandle): number {
    return this.#inner.bodies.mass(body);
  }

  inBox(minX: number, minY: number, maxX: number, maxY: number): BodyHandle[] {
    const found = this.#inner.bodies.inBox(minX, minY, maxX, maxY);
    return this.partCount === 0 ? found : [...new Set(found.map((body) => this.at(body).owner))];
  }

  /** Notes a step's moves. */
  follow({ count, bodies, values }: Moves): void {
    const motions = this.motions.values;
    for (let index = 0, from = 0; index < count; index++) {
      const at = bodies[index] * MOVE_STRIDE;
      for (let field = 0; field < MOVE_STRIDE; field++) motions[at + field] = values[from++];
    }
    if (this.placed.size > 0) this.placed.clear();
    if (this.pushed.size > 0) this.pushed.clear();
  }

  /** Returns a function that puts back what is known now. */
  snapshot(): () => void {
    const { partCount } = this;
    const [records, placed, pushed] = [this.records.slice(), [...this.placed], [...this.pushed]];
    const restoreMotions = this.motions.snapshot();
    return () => {
      restoreMotions();
      this.records = records.slice();
      this.placed = new Set(placed);
      this.pushed = new Map(pushed);
      this.partCount = partCount;
    };
  }

  #record(
    handle: BodyHandle,
    owner: BodyHandle,
    parts: readonly BodyHandle[],
    settings: BodySettings,
    shapes: readonly SidedShape[],
  ): void {
    let [reach, isOneWay, isElastic] = [0, false, settings.type === 'dynamic'];
    for (const { geometry, sensor, oneWay, restitution } of shapes) {
      if (!sensor) reach = Math.max(reach, reachOf(geometry));
      isOneWay ||= !sensor && oneWay !== undefined;
      isElastic &&= restitution === 1;
    }
    this.records[handle] = { handle, owner, parts, settings, shapes, reach, isOneWay, isElastic };
    this.placed.add(handle);
  }

  #createPart(
    owner: BodyHandle,
    settings: BodySettings,
    shapes: readonly SidedShape[],
    asleep = false,
  ): BodyHandle {
    const { x, y, angle, velocityX, velocityY, spin } = this.motionOf(owner);
    const handle = this.#inner.bodies.create({ position: { x, y }, angle, settings, shapes, asleep });
    this.#note(handle, 0, x, y, angle);
    this.#note(handle, 3, 0, 0, 0);
    this.#record(handle, owner, [], settings, shapes);
    this.partCount++;
    if (velocityX || velocityY || spin) this.setVelocity(handle, velocityX, velocityY, spin);
    return handle;
  }

  #destroyParts(body: BodyHandle): void {
    const { parts } = this.at(body);
    for (const part of parts) this.#destroy(part);
    this.partCount -= parts.length;
  }

  #destroy(body: BodyHandle): void {
    this.#inner.bodies.destroy(body);
    this.#onRemove(body, true);
    this.records[body] = undefined;
    this.placed.add(body);
    this.pushed.delete(body);
  }

  #note(body: BodyHandle, field: number, first: number, second: number, third: number): void {
    this.motions.reach(body);
    const { values } = this.motions;
    const at = body * MOVE_STRIDE + field;
    values[at] = first;
    values[at + 1] = second;
    values[at + 2] = third;
  }

  /** The speed is never noted as 0, so that a push that only turns the body is known too. */
  #notePush(body: BodyHandle, { x, y }: Vector, seconds: number): void {
    const mass = this.mass(body);
    const speed = mass > 0 ? ((Math.abs(x) + Math.abs(y)) * seconds) / mass : 0;
    this.pushed.set(body, (this.pushed.get(body) ?? 0) + speed + Number.MIN_VALUE);
  }
}
