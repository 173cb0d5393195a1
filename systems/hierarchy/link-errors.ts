import type { Entity, World } from '../../src/index.ts';
import { entityLabel } from '../../src/plugin-kit/index.ts';

export const cycleError = (world: World, child: Entity, parent: Entity): Error =>
  new Error(
    `Entity ${entityLabel(world, child)} cannot be a child of ${entityLabel(world, parent)}: it would be its own ` +
      'ancestor. Remove a Parent from the cycle.',
  );

export const localParentError = (world: World, child: Entity, parent: Entity): Error =>
  new Error(
    `Entity ${entityLabel(world, child)} is simulated, so it cannot be a child of the Local entity ` +
      `${entityLabel(world, parent)}, which a replay would lack. Spawn the child with Local() too, or the parent ` +
      'without it.',
  );
