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

/** From this share of the slots on, it is faster to copy whole columns than the slots that moved. */
const BULK_SHARE = 1 / 32;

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
  /** One for each number of a move. */
  readonly #agreed = Array.from({ length: MOVE_STRIDE }, () => new SlotTable(Float32Array));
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
    const [x, y, angle] = this.#agreed.map(({ values }) => values[slot]);
    const now = this.#position.columns;
    const isSame = x === now.x[slot] && y === now.y[slot] && angle === this.#rotation.columns.angle[slot];
    return isSame ? undefined : { x, y, angle };
  }

  /** Whether the game has changed a body's velocity. */
  hasNewVelocity(slot: number): boolean {
    const [, , , x, y, angular] = this.#agreed;
    const now = this.#velocity.columns;
    return (
      x.values[slot] !== now.x[slot] ||
      y.values[slot] !== now.y[slot] ||
      angular.values[slot] !== now.angular[slot]
    );
  }

  /** Notes that the engine has been told a body's pose and velocity. */
  accept(slot: number): void {
    const columns = this.#columns();
    for (let field = 0; field < MOVE_STRIDE; field++) {
      this.#agreed[field].reach(slot);
      this.#agreed[field].values[slot] = columns[field][slot];
    }
  }

  /** Writes a step's moves into the columns, and logs those slots for the other plugins. */
  pull(moves: Moves, { slots }: BodyTable): void {
    if (moves.count === 0) return;
    const columns = this.#columns();
    const moved = this.#moved;
    writeMoves(moves, slots, columns, this.#pixelsPerMeter, moved);
    const extent = Math.min(this.#world.extent, this.#agreed[0].values.length);
    for (let field = 0; field < MOVE_STRIDE; field++) {
      const agreed = this.#agreed[field].values;
      // The bodies that did not move agree already.
      if (moves.count >= extent * BULK_SHARE) agreed.set(columns[field].subarray(0, extent));
      else copyMoved(moves, slots, columns[field], agreed);
    }
    this.#position.markSet(moved);
    this.#rotation.markSet(moved);
    this.#velocity.markSet(moved);
    moved.clear();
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
    const restores = this.#agreed.map((table) => table.snapshot());
    return () => {
      for (const restore of restores) restore();
      this.#log.reset();
    };
  }

  /** In the order of a move. */
  #columns(): Float32Array[] {
    const { x, y } = this.#position.columns;
    const velocity = this.#velocity.columns;
    return [x, y, this.#rotation.columns.angle, velocity.x, velocity.y, velocity.angular];
  }

  #compare(logged: Readonly<Int32Array>, table: BodyTable, changed: Set<number>): void {
    if (logged.length === 0) return;
    // The log also lists what moves without a body, which may be far more.
    const slots = logged.length > table.size ? this.#bodies.slots : logged;
    const columns = this.#columns();
    for (let field = 0; field < MOVE_STRIDE; field++) {
      const column = columns[field];
      const agreed = this.#agreed[field].values;
      for (let index = 0; index < slots.length && slots[index] < agreed.length; index++) {
        const slot = slots[index];
        if (column[slot] !== agreed[slot] && table.handleAt(slot) !== NO_BODY) changed.add(slot);
      }
    }
  }

  #checked(entity: Entity, field: string, value: number, most: number): number {
    return checkField(this.#world, entity, field, value, -most, most);
  }
}

/** Writes moves into the columns, in pixels, and adds their slots to `moved`. */
function writeMoves(
  { count, bodies, values }: Moves,
  slots: Readonly<Int32Array>,
  [x, y, angle, velocityX, velocityY, angular]: readonly Float32Array[],
  scale: number,
  moved: SlotSet,
): void {
  for (let index = 0, from = 0; index < count; index++, from += MOVE_STRIDE) {
    const slot = slots[bodies[index]];
    const turned = values[from + 2];
    x[slot] = values[from] * scale;
    y[slot] = values[from + 1] * scale;
    angle[slot] = turned;
    // Not a conditional expression: with a call in one arm, V8 boxes the number in both.
    if (Math.abs(turned) > Math.PI) angle[slot] = wrapAngle(turned);
    velocityX[slot] = values[from + 3] * scale;
    velocityY[slot] = values[from + 4] * scale;
    angular[slot] = values[from + 5];
    moved.add(slot);
  }
}

function copyMoved(
  { count, bodies }: Moves,
  slots: Readonly<Int32Array>,
  from: Float32Array,
  to: Float32Array,
): void {
  for (let index = 0; index < count; index++) {
    const slot = slots[bodies[index]];
    to[slot] = from[slot];
  }
}
