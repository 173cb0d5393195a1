import type { ValueOf } from '../src/index.ts';
import { defineComponent } from './define.ts';
import { bits, notNegative } from './rules.ts';

/**
 * Makes an entity with a `Position`, a `Velocity` and no `Body` a shot. It flies straight, pushes nothing, and
 * stops at the first body in its way, however fast either is.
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
