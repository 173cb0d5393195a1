import type { Entity } from '../../src/index.ts';

export const cycleError = (child: Entity, parent: Entity): Error =>
  new Error(
    `Entity ${child} cannot be a child of ${parent}: it would be its own ancestor. Remove a Parent from the cycle.`,
  );

export const localParentError = (child: Entity, parent: Entity): Error =>
  new Error(
    `Entity ${child} is simulated, so it cannot be a child of the Local entity ${parent}, which a replay would ` +
      'lack. Spawn the child with Local() too, or the parent without it.',
  );
