import type { ValueOf } from '../src/index.ts';
import { defineComponent } from './define.ts';
import { bits, finite, notNegative } from './rules.ts';

const positive = (value: number): true | string =>
  (value > 0 && finite(value) === true) || 'it must be finite, and more than 0';

/**
 * Hands an entity to the physics plugin, to collide as the shape it has. It needs a `Position`, and is given
 * a `Rotation` and a `Velocity` at its first step if it has none.
 */
export const Body = defineComponent(
  'Body',
  {
    /** Forces move a dynamic body, only its `Velocity` a kinematic one, and nothing a static one. */
    type: ['dynamic', 'kinematic', 'static'],
    /** In kilograms a square metre. */
    density: 'f32',
    /** Two bodies rub with the geometric mean of theirs. */
    friction: 'f32',
    /** From 0, no bounce, to 1, no loss. Two bodies bounce with the larger of theirs. */
    restitution: 'f32',
    /** Speed falls by a factor of e in 1 / damping seconds. */
    linearDamping: 'f32',
    angularDamping: 'f32',
    gravityScale: 'f32',
    /** Nothing turns the body but a write to its `Rotation`. */
    fixedRotation: 'bool',
    /** Whether the engine may stop working on the body while it rests. */
    canSleep: 'bool',
    /** A fast body that must not pass through other moving bodies. It costs more. */
    bullet: 'bool',
    /** Reports contacts, but neither pushes nor is pushed. */
    sensor: 'bool',
    /** The layers that the body is on, one bit each. */
    layer: 'u32',
    /** The layers that it meets, such as `~2` for all but one. Two bodies meet only if each one's mask has a layer of the other. */
    mask: 'u32',
  },
  { density: 1, friction: 0.3, gravityScale: 1, canSleep: true, layer: 1, mask: 0xffffffff },
  {
    rules: {
      density: positive,
      friction: notNegative,
      restitution: notNegative,
      linearDamping: notNegative,
      angularDamping: notNegative,
      gravityScale: finite,
      layer: bits,
      mask: bits,
    },
  },
);
export type Body = ValueOf<typeof Body>;

/** Tags a body that rests, and that the engine has stopped working on. Physics adds it; remove it to wake the body. */
export const Sleeping = defineComponent('Sleeping');
