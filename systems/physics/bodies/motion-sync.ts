import { Position, Rotation, Velocity } from '../../../components/index.ts';
import { type Entity, type Query, slotOf, type World, wrapAngle } from '../../../src/index.ts';
import {
  type ChangeTracker,
  type ComponentStore,
  storeOf,
  trackChanges,
} from '../../../src/plugin-kit/index.ts';
import { MOVE_STRIDE, type Moves } from '../engine/engine.ts';
import { checkField } from './body-error.ts';
import { type BodyTable, NO_BODY } from './body-table.ts';
import { SlotTable } from './slot-table.ts';

/** A position and an angle. */
export interface Pose {
  readonly x: number;
  readonly y: number;
  readonly angle: number;
}

/** In metres, radians, or either a second: past any use, and short of overflowing an engine's sums. */
const MOST = 1e9;

/** Where the velocity starts in a move. */
const VELOCITY = 3;

/**
 * Carries poses and velocities between the columns and the engine. It keeps what both last agreed on, laid out as a
 * move, to tell a real change from a write of the same value.
 */
export class MotionSync {
  readonly #world: World;
  readonly #bodies: Query;
  readonly #pixelsPerMeter: number;
  readonly #position: ComponentStore<typeof Position.fields>;
  readonly #rotation: ComponentStore<typeof Rotation.fields>;
  readonly #velocity: ComponentStore<typeof Velocity.fields>;
  readonly #log: ChangeTracker;
  readonly #agreed = new SlotTable(MOVE_STRIDE);

  constructor(world: World, bodies: Query, pixelsPerMeter: number) {
    this.#world = world;
    this.#bodies = bodies;
    this.#pixelsPerMeter = pixelsPerMeter;
    this.#position = storeOf(world, Position);
    this.#rotation = storeOf(world, Rotation);
    this.#velocity = storeOf(world, Velocity);
    this.#log = trackChanges(world, [Position, Rotation, Velocity]);
  }

  /** Adds to `changed` the slot of each body whose pose or velocity the game has changed. */
  collect(table: BodyTable, changed: Set<number>): void {
    this.#compare(this.#log.take(), table, changed);
  }

  /** Adds to `changed` the slots that `collect` would. It still will. */
  peek(table: BodyTable, changed: Set<number>): void {
    this.#compare(this.#log.peek(), table, changed);
  }

  /** An entity's pose in pixels. Throws a `BodyError` if it is out of range. */
  poseOf(entity: Entity): Pose {
    const slot = slotOf(entity);
    const { x, y } = this.#position.columns;
    const most = MOST * this.#pixelsPerMeter;
    return {
      x: this.#checked(entity, 'Position.x', x[slot], most),
      y: this.#checked(entity, 'Position.y', y[slot], most),
      angle: this.#checked(entity, 'Rotation.angle', this.#rotation.columns.angle[slot], MOST),
    };
  }

  /** An entity's velocity in pixels a second. Throws a `BodyError` if it is out of range. */
  velocityOf(entity: Entity): Velocity {
    const slot = slotOf(entity);
    const { x, y, angular } = this.#velocity.columns;
    const most = MOST * this.#pixelsPerMeter;
    return {
      x: this.#checked(entity, 'Velocity.x', x[slot], most),
      y: this.#checked(entity, 'Velocity.y', y[slot], most),
      angular: this.#checked(entity, 'Velocity.angular', angular[slot], MOST),
    };
  }

  /** The pose that a body had before the game changed it, or undefined if the game has not. */
  poseBefore(slot: number): Pose | undefined {
    const agreed = this.#agreed.values;
    const at = slot * MOVE_STRIDE;
    const { x, y } = this.#position.columns;
    if (this.#isAgreed(at, x[slot], y[slot], this.#rotation.columns.angle[slot])) return undefined;
    return { x: agreed[at], y: agreed[at + 1], angle: agreed[at + 2] };
  }

  /** Whether the game has changed a body's velocity. */
  hasNewVelocity(slot: number): boolean {
    const { x, y, angular } = this.#velocity.columns;
    return !this.#isAgreed(slot * MOVE_STRIDE + VELOCITY, x[slot], y[slot], angular[slot]);
  }

  /** Notes that the engine has been told a body's pose and velocity. */
  accept(slot: number, pose: Pose, velocity: Velocity): void {
    this.#agreed.reach(slot);
    const agreed = this.#agreed.values;
    const at = slot * MOVE_STRIDE;
    agreed[at] = pose.x;
    agreed[at + 1] = pose.y;
    agreed[at + 2] = pose.angle;
    agreed[at + 3] = velocity.x;
    agreed[at + 4] = velocity.y;
    agreed[at + 5] = velocity.angular;
  }

  /** Writes a step's moves into the columns, and logs those slots for the other plugins. */
  pull({ count, bodies, values }: Moves, table: BodyTable): void {
    if (count === 0) return;
    const scale = this.#pixelsPerMeter;
    const agreed = this.#agreed.values;
    const position = this.#position;
    const rotation = this.#rotation;
    const velocity = this.#velocity;
    const { x, y } = position.columns;
    const { angle } = rotation.columns;
    const { x: velocityX, y: velocityY, angular } = velocity.columns;
    for (let index = 0, from = 0; index < count; index++, from += MOVE_STRIDE) {
      const slot = slotOf(table.entityOf(bodies[index]));
      const at = slot * MOVE_STRIDE;
      const turned = values[from + 2];
      x[slot] = agreed[at] = Math.fround(values[from] * scale);
      y[slot] = agreed[at + 1] = Math.fround(values[from + 1] * scale);
      angle[slot] = agreed[at + 2] = Math.fround(turned);
      // Not a conditional expression: with a call in one arm, V8 boxes the number in both.
      if (Math.abs(turned) > Math.PI) angle[slot] = agreed[at + 2] = Math.fround(wrapAngle(turned));
      velocityX[slot] = agreed[at + 3] = Math.fround(values[from + 3] * scale);
      velocityY[slot] = agreed[at + 4] = Math.fround(values[from + 4] * scale);
      angular[slot] = agreed[at + 5] = Math.fround(values[from + 5]);
      position.markChanged(slot);
      rotation.markChanged(slot);
      velocity.markChanged(slot);
    }
    this.#log.skip();
  }

  /** Replaces what `pull` has just written for one body. */
  overwrite(entity: Entity, { x, y, angle }: Pose, velocity: Velocity): void {
    const slot = slotOf(entity);
    this.#world.set(entity, Position({ x, y }));
    this.#world.set(entity, Rotation({ angle }));
    this.#world.set(entity, Velocity(velocity));
    this.accept(slot, { x: Math.fround(x), y: Math.fround(y), angle: Math.fround(angle) }, velocity);
  }

  /** Returns a function that puts back what is agreed now. */
  snapshot(): () => void {
    const restore = this.#agreed.snapshot();
    return () => {
      restore();
      this.#log.reset();
    };
  }

  #compare(logged: Readonly<Int32Array>, table: BodyTable, changed: Set<number>): void {
    // The log also lists what moves without a body, which may be far more.
    const slots = logged.length > table.size ? this.#bodies.slots : logged;
    const { x, y } = this.#position.columns;
    const { angle } = this.#rotation.columns;
    const { x: velocityX, y: velocityY, angular } = this.#velocity.columns;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      if (table.handleAt(slot) === NO_BODY) continue;
      const at = slot * MOVE_STRIDE;
      const isSame =
        this.#isAgreed(at, x[slot], y[slot], angle[slot]) &&
        this.#isAgreed(at + VELOCITY, velocityX[slot], velocityY[slot], angular[slot]);
      if (!isSame) changed.add(slot);
    }
  }

  #isAgreed(at: number, first: number, second: number, third: number): boolean {
    const agreed = this.#agreed.values;
    return agreed[at] === first && agreed[at + 1] === second && agreed[at + 2] === third;
  }

  #checked(entity: Entity, field: string, value: number, most: number): number {
    return checkField(this.#world, entity, field, value, -most, most);
  }
}
