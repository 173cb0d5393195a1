import { Position, Rotation, Velocity } from '../../../components/index.ts';
import { type Entity, slotOf, type Vector, type World, wrapAngle } from '../../../src/index.ts';
import { type BodyHandle, type EngineBodies, MOVE_STRIDE, type Moves } from '../engine/engine.ts';
import { checkField } from './body-error.ts';
import type { BodyTable } from './body-table.ts';
import { SlotTable } from './slot-table.ts';

/** In metres, radians, or either a second: past any use, and short of overflowing an engine's sums. */
const MOST = 1e9;

/**
 * Carries poses and velocities between the columns and the engine. It keeps a copy of what both last agreed
 * on, in the order of a move, so whatever differs in a column is a write by the game.
 */
export class MotionSync {
  readonly #world: World;
  readonly #pixelsPerMeter: number;
  readonly #agreed = new SlotTable(MOVE_STRIDE);

  constructor(world: World, pixelsPerMeter: number) {
    this.#world = world;
    this.#pixelsPerMeter = pixelsPerMeter;
  }

  /** Adds to `changed` each of these slots whose pose or velocity the game has written. */
  collect(slots: Readonly<Int32Array>, changed: Set<number>): void {
    if (slots.length === 0) return;
    this.#agreed.reach(slots[slots.length - 1]);
    const agreed = this.#agreed.values;
    const { x, y } = this.#world.readColumns(Position);
    const { angle } = this.#world.readColumns(Rotation);
    const { x: velocityX, y: velocityY, angular } = this.#world.readColumns(Velocity);
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      const at = slot * MOVE_STRIDE;
      const isSame =
        x[slot] === agreed[at] &&
        y[slot] === agreed[at + 1] &&
        angle[slot] === agreed[at + 2] &&
        velocityX[slot] === agreed[at + 3] &&
        velocityY[slot] === agreed[at + 4] &&
        angular[slot] === agreed[at + 5];
      if (!isSame) changed.add(slot);
    }
  }

  /** Checks an entity's pose and returns it in metres, or throws a `BodyError`. */
  poseOf(entity: Entity): { position: Vector; angle: number } {
    const slot = slotOf(entity);
    const { x, y } = this.#world.readColumns(Position);
    return {
      position: {
        x: this.#meters(entity, 'Position.x', x[slot]),
        y: this.#meters(entity, 'Position.y', y[slot]),
      },
      angle: checkField(entity, 'Rotation.angle', this.#world.readColumns(Rotation).angle[slot], -MOST, MOST),
    };
  }

  /** Takes an entity's pose as agreed. Returns whether it differs from the one before. */
  acceptPose(slot: number): boolean {
    const { x, y } = this.#world.readColumns(Position);
    return this.#accept(slot * MOVE_STRIDE, x[slot], y[slot], this.#world.readColumns(Rotation).angle[slot]);
  }

  /** Gives the engine an entity's velocity, if it was written or `always`. Throws a `BodyError` if it is bad. */
  pushVelocity(entity: Entity, bodies: EngineBodies, handle: BodyHandle, always: boolean): void {
    const slot = slotOf(entity);
    const { x, y, angular } = this.#world.readColumns(Velocity);
    if (!this.#accept(slot * MOVE_STRIDE + 3, x[slot], y[slot], angular[slot]) && !always) return;
    bodies.setVelocity(
      handle,
      this.#meters(entity, 'Velocity.x', x[slot]),
      this.#meters(entity, 'Velocity.y', y[slot]),
      checkField(entity, 'Velocity.angular', angular[slot], -MOST, MOST),
    );
  }

  /** Whether an entity's velocity is zero. If so, that is taken as agreed. */
  acceptRest(slot: number): boolean {
    const { x, y, angular } = this.#world.readColumns(Velocity);
    if (x[slot] !== 0 || y[slot] !== 0 || angular[slot] !== 0) return false;
    this.#accept(slot * MOVE_STRIDE + 3, 0, 0, 0);
    return true;
  }

  /** Writes a step's moves into the columns. */
  pull({ count, bodies, values }: Moves, table: BodyTable): void {
    if (count === 0) return;
    const scale = this.#pixelsPerMeter;
    const agreed = this.#agreed.values;
    const { x, y } = this.#world.columns(Position);
    const { angle } = this.#world.columns(Rotation);
    const { x: velocityX, y: velocityY, angular } = this.#world.columns(Velocity);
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
    }
  }

  /** Returns a function that puts back what is agreed now. */
  snapshot(): () => void {
    return this.#agreed.snapshot();
  }

  #accept(at: number, first: number, second: number, third: number): boolean {
    const agreed = this.#agreed.values;
    const differs = agreed[at] !== first || agreed[at + 1] !== second || agreed[at + 2] !== third;
    agreed[at] = first;
    agreed[at + 1] = second;
    agreed[at + 2] = third;
    return differs;
  }

  #meters(entity: Entity, field: string, pixels: number): number {
    const scale = this.#pixelsPerMeter;
    return checkField(entity, field, pixels, -MOST * scale, MOST * scale) / scale;
  }
}
