import type { Entity } from '../entities/entity.ts';

/** The slot of a row that has been cut off from the columns. It lies past the end of every column. */
export const NO_SLOT = 1 << 21;

/**
 * One entity's component, as an object. Its fields are accessors of its own, so that spreading, `Object.keys` and
 * `JSON.stringify` treat it as the plain object that it looks like.
 */
export class Row {
  /** It is not enumerable. A private field would be simpler, but Node 20 reads one ten times as slowly here. */
  declare $slot: number;
  readonly #entity: Entity;
  #lastValues: Record<string, unknown> | undefined;

  constructor(entity: Entity) {
    this.#entity = entity;
  }

  static entityOf(row: Row): Entity {
    return row.#entity;
  }

  /** Undefined until the row is cut off. */
  static lastValuesOf(row: Row): Record<string, unknown> | undefined {
    return row.#lastValues;
  }

  static cutOff(row: Row, lastValues: Record<string, unknown>): void {
    row.$slot = NO_SLOT;
    row.#lastValues = lastValues;
  }

  toString(): string {
    return `${this.constructor.name} ${JSON.stringify(this)}`;
  }

  [Symbol.for('nodejs.util.inspect.custom')](
    _depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    return `${this.constructor.name} ${inspect({ ...this }, options)}`;
  }
}
