import type { ValueOf } from '../src/index.ts';
import { defineComponent } from './define.ts';
import { bits, notNegative } from './rules.ts';

/**
 * Makes an entity with a `Position`, a `Velocity` and no `Body` a shot. It flies straight, pushes nothing, and
 * stops at the first body in its way, however fast either is. It needs the `physics` plugin.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Position, Projectile, Velocity } from 'bolide/components';
 * import { ProjectileHit, physics } from 'bolide/physics';
 * import { planck } from 'bolide/physics/planck';
 *
 * const { world, ticker } = await createRuntime({ plugins: [physics({ engine: planck() })] });
 * world.spawn(Position(), Velocity({ x: 900 }), Projectile({ radius: 2 }));
 * ticker.add({
 *   name: 'damage',
 *   step() {
 *     for (const { projectile } of world.events(ProjectileHit)) world.despawn(projectile);
 *   },
 * });
 * ```
 */
export const Projectile = defineComponent(
  'Projectile',
  {
    /** In pixels; 0 is a point. */
    radius: 'f32',
    /** The layers that it hits, one bit each. */
    mask: 'u32',
    /** An entity that it flies through, such as the one that fired it. */
    ignore: 'entity',
  },
  { mask: 0xffffffff },
  { rules: { radius: notNegative, mask: bits } },
);
export type Projectile = ValueOf<typeof Projectile>;
