import { Position, Rotation, Velocity } from '../../../components/index.ts';
import { SlotSet } from '../../../src/for-plugins.ts';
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

const holds = (values: Float32Array, at: number, first: number, second: number, third: number): boolean =>
  values[at] === first && values[at + 1] === second && values[at + 2] === third;

/**
 * Carries poses and velocities between the columns and the engine. It keeps what both last agreed on, to tell a real
 * change from a write of the same value.
 */
export class MotionSync {
  readonly #world: World;
  readonly #bodies: Query;
  readonly #pixelsPerMeter: number;
  readonly #position: ComponentStore<typeof Position.fields>;
  readonly #rotation: ComponentStore<typeof Rotation.fields>;
  readonly #velocity: ComponentStore<typeof Velocity.fields>;
  readonly #log: ChangeTracker;
  /** In pixels, and laid out as a move. */
  readonly #agreed = new SlotTable(Float32Array, MOVE_STRIDE);
  readonly #moved = new SlotSet();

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
    if (holds(agreed, at, x[slot], y[slot], this.#rotation.columns.angle[slot])) return undefined;
    return { x: agreed[at], y: agreed[at + 1], angle: agreed[at + 2] };
  }

  /** Whether the game has changed a body's velocity. */
  hasNewVelocity(slot: number): boolean {
    const { x, y, angular } = this.#velocity.columns;
    return !holds(this.#agreed.values, slot * MOVE_STRIDE + VELOCITY, x[slot], y[slot], angular[slot]);
  }

  /** Notes that the engine has been told a body's pose and velocity. */
  accept(slot: number): void {
    const { x, y } = this.#position.columns;
    const velocity = this.#velocity.columns;
    const columns = [x, y, this.#rotation.columns.angle, velocity.x, velocity.y, velocity.angular];
    this.#agreed.reach(slot);
    for (let field = 0; field < MOVE_STRIDE; field++)
      this.#agreed.values[slot * MOVE_STRIDE + field] = columns[field][slot];
  }

  /** Writes a step's moves into the columns, and logs those slots for the other plugins. */
  pull(moves: Moves, table: BodyTable): void {
    if (moves.count === 0) return;
    this.#write(moves, table.slots);
    this.#position.markSet(this.#moved);
    this.#rotation.markSet(this.#moved);
    this.#velocity.markSet(this.#moved);
    this.#moved.clear();
    this.#log.skip();
  }

  /** Replaces what `pull` has just written for one body. */
  overwrite(entity: Entity, { x, y, angle }: Pose, velocity: Velocity): void {
    this.#world.set(entity, Position({ x, y }));
    this.#world.set(entity, Rotation({ angle }));
    this.#world.set(entity, Velocity(velocity));
    this.accept(slotOf(entity));
  }

  /** Returns a function that puts back what is agreed now. */
  snapshot(): () => void {
    const restore = this.#agreed.snapshot();
    return () => {
      restore();
      this.#log.reset();
    };
  }

  #write({ count, bodies, values }: Moves, slots: Readonly<Int32Array>): void {
    const scale = this.#pixelsPerMeter;
    const agreed = this.#agreed.values;
    const moved = this.#moved;
    const { x, y } = this.#position.columns;
    const { angle } = this.#rotation.columns;
    const { x: velocityX, y: velocityY, angular } = this.#velocity.columns;
    for (let index = 0, from = 0; index < count; index++, from += MOVE_STRIDE) {
      const slot = slots[bodies[index]];
      const at = slot * MOVE_STRIDE;
      const turned = values[from + 2];
      x[slot] = agreed[at] = values[from] * scale;
      y[slot] = agreed[at + 1] = values[from + 1] * scale;
      angle[slot] = agreed[at + 2] = turned;
      // Not a conditional expression: with a call in one arm, V8 boxes the number in both.
      if (Math.abs(turned) > Math.PI) angle[slot] = agreed[at + 2] = wrapAngle(turned);
      velocityX[slot] = agreed[at + 3] = values[from + 3] * scale;
      velocityY[slot] = agreed[at + 4] = values[from + 4] * scale;
      angular[slot] = agreed[at + 5] = values[from + 5];
      moved.add(slot);
    }
  }

  #compare(logged: Readonly<Int32Array>, table: BodyTable, changed: Set<number>): void {
    if (logged.length === 0) return;
    // The log also lists what moves without a body, which may be far more.
    const slots = logged.length > table.size ? this.#bodies.slots : logged;
    const agreed = this.#agreed.values;
    const { x, y } = this.#position.columns;
    const { angle } = this.#rotation.columns;
    const { x: velocityX, y: velocityY, angular } = this.#velocity.columns;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      if (table.handleAt(slot) === NO_BODY) continue;
      const at = slot * MOVE_STRIDE;
      const isSame =
        holds(agreed, at, x[slot], y[slot], angle[slot]) &&
        holds(agreed, at + VELOCITY, velocityX[slot], velocityY[slot], angular[slot]);
      if (!isSame) changed.add(slot);
    }
  }

  #checked(entity: Entity, field: string, value: number, most: number): number {
    return checkField(this.#world, entity, field, value, -most, most);
  }
}
