import { notNegative } from '../../../components/rules.ts';
import { defineComponent, defineEvent, type Entity, type ValueOf, type Vector } from '../../../src/index.ts';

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
  { rules: { radius: notNegative } },
);
export type Projectile = ValueOf<typeof Projectile>;

/** A shot has met a body. Either may be dead by the time you read this. */
export interface ProjectileHit {
  readonly projectile: Entity;
  readonly target: Entity;
  /** Where they met, on the target's outline; the shot's own position if it began the step overlapping. */
  readonly point: Vector;
  /** A unit vector out of the target. */
  readonly normal: Vector;
}

/** A step's hits come in the order they happened, then by the slot of the shot. */
export const ProjectileHit = defineEvent<ProjectileHit>('ProjectileHit');
