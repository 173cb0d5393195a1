import type { Entity, World } from '../../../src/index.ts';
import { entityLabel } from '../../../src/plugin-kit/index.ts';

/** An entity's components make no body or joint. It is left out of the physics until they are mended. */
export class BodyError extends Error {
  override readonly name = 'BodyError';
  readonly entity: Entity;

  constructor(entity: Entity, message: string) {
    super(message);
    this.entity = entity;
  }
}

/** Returns `value` if it lies in the range, or else throws a `BodyError`. Writes straight into a column reach here unchecked. */
export function checkField(
  world: World,
  entity: Entity,
  field: string,
  value: number,
  least: number,
  most: number,
  needer = 'a body',
): number {
  if (value >= least && value <= most) return value;
  throw new BodyError(
    entity,
    `${field} is ${value} on entity ${entityLabel(world, entity)}; ${needer} needs it from ${least} to ${most}.`,
  );
}
