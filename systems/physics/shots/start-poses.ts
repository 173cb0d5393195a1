import { Body, Position, Rotation, type WrapArea } from '../../../components/index.ts';
import { type Query, type Vector, type World, wrapAngle } from '../../../src/index.ts';
import { shortWay } from '../../wrap/index.ts';
import { SlotTable } from '../bodies/slot-table.ts';

/** How far an entity has moved and turned. */
export interface Travel extends Vector {
  readonly angle: number;
}

/** Numbers for each slot: x, y, angle, and the entity, as the slot may change hands. */
const ROW = 4;

/** Where bodies and shots were before anything moved them in this step. */
export class StartPoses {
  readonly #world: World;
  readonly #area: WrapArea;
  readonly #bodies: Query;
  readonly #rows = new SlotTable(ROW);

  constructor(world: World, area: WrapArea) {
    this.#world = world;
    this.#area = area;
    this.#bodies = world.query(Body, Position);
  }

  record(shots: Query): void {
    this.#rows.reach(this.#world.extent);
    this.#rows.values.fill(0);
    this.#recordSlots(shots.slots);
    this.#recordSlots(this.#bodies.slots);
  }

  /** Undefined for an entity that has come since. */
  at(slot: number): Travel | undefined {
    const { values } = this.#rows;
    const at = slot * ROW;
    return this.#has(slot) ? { x: values[at], y: values[at + 1], angle: values[at + 2] } : undefined;
  }

  /** What a body has done since, the short way round. */
  travelOf(slot: number): Travel {
    const start = this.at(slot);
    if (!start) return { x: 0, y: 0, angle: 0 };
    const { x, y } = this.#world.readColumns(Position);
    return {
      x: shortWay(x[slot] - start.x, this.#area.width),
      y: shortWay(y[slot] - start.y, this.#area.height),
      angle: wrapAngle(this.#angleAt(slot) - start.angle),
    };
  }

  /** The farthest that any body has gone along either axis. */
  longestTravel(): number {
    const { values } = this.#rows;
    const { slots } = this.#bodies;
    const { x, y } = this.#world.readColumns(Position);
    let longest = 0;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      const far = Math.max(
        Math.abs(shortWay(x[slot] - values[slot * ROW], this.#area.width)),
        Math.abs(shortWay(y[slot] - values[slot * ROW + 1], this.#area.height)),
      );
      if (far > longest && far < Infinity && this.#has(slot)) longest = far;
    }
    return longest;
  }

  #has(slot: number): boolean {
    return this.#rows.values[slot * ROW + 3] === Number(this.#world.entityAt(slot));
  }

  #angleAt(slot: number): number {
    const world = this.#world;
    return world.has(world.entityAt(slot), Rotation) ? world.readColumns(Rotation).angle[slot] : 0;
  }

  #recordSlots(slots: Readonly<Int32Array>): void {
    const { values } = this.#rows;
    const { x, y } = this.#world.readColumns(Position);
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index];
      values[slot * ROW] = x[slot];
      values[slot * ROW + 1] = y[slot];
      values[slot * ROW + 2] = this.#angleAt(slot);
      values[slot * ROW + 3] = Number(this.#world.entityAt(slot));
    }
  }
}
