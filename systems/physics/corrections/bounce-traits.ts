import { SlotTable } from '../bodies/slot-table.ts';
import type { BodyRecord } from './body-record.ts';
import { massOf } from './mass.ts';

/** It is dynamic, and all its shapes have a restitution of 1. */
export const ELASTIC = 1;
/** It is static, and none of its shapes adds energy to a bounce. */
export const WALL = 2;
export const DAMPED = 4;
export const ROUGH = 8;
/** It has a shape that is not a circle. */
export const CORNERED = 16;

/** Where each number lies in a body's row. */
const FLAGS = 0;
export const MASS = 1;
export const INERTIA = 2;
export const CENTER_X = 3;
export const CENTER_Y = 4;
export const GRAVITY_SCALE = 5;
export const TRAITS_STRIDE = 6;

function flagsOf({ isElastic, settings, shapes }: BodyRecord): number {
  const isWall = settings.type === 'static' && shapes.every(({ restitution }) => restitution <= 1);
  return (
    (isElastic ? ELASTIC : 0) |
    (isWall ? WALL : 0) |
    (settings.linearDamping + settings.angularDamping !== 0 ? DAMPED : 0) |
    (shapes.some(({ friction }) => friction > 0) ? ROUGH : 0) |
    (shapes.some(({ geometry }) => geometry.kind !== 'circle') ? CORNERED : 0)
  );
}

/** What decides how each body bounces, in one row of numbers. Reading it from the records takes several times as long. */
export class BounceTraits {
  readonly rows: SlotTable<Float64Array> = new SlotTable(Float64Array, TRAITS_STRIDE);
  /** The record that each row was made from. */
  readonly #sources: (BodyRecord | undefined)[] = [];

  /** Brings a body's row up to date, and returns its flags. */
  flagsOf(body: number, record: BodyRecord): number {
    if (this.#sources[body] !== record) {
      const { mass, inertia, center } = massOf(record.isElastic ? record.shapes : []);
      const row = [flagsOf(record), mass, inertia, center.x, center.y, record.settings.gravityScale];
      this.rows.reach(body);
      this.rows.values.set(row, body * TRAITS_STRIDE);
      while (this.#sources.length < body) this.#sources.push(undefined);
      this.#sources[body] = record;
    }
    return this.rows.values[body * TRAITS_STRIDE + FLAGS];
  }
}
