/** The joints of the engine interface, in metres, kilograms, seconds and radians. */
import type { Vector } from '../../../src/index.ts';
import type { BodyHandle, JointHandle } from './handles.ts';

/** What can change on a living joint. A part that is left out is off. */
export interface JointSettings {
  /** The range of the joint's free motion; `lower` <= `upper`. Angles lie within ±0.99π. */
  readonly limit?: { readonly lower: number; readonly upper: number };
  /** Drives `b` relative to `a`. For a turning motor, `maxForce` is a torque. */
  readonly motor?: { readonly speed: number; readonly maxForce: number };
  /**
   * Swings `hertz` times a second whatever the masses; a `dampingRatio` of 1 just does not swing. A
   * turning spring is tuned to the bodies' inertia about their own centres, so a long arm slows it.
   */
  readonly spring?: { readonly hertz: number; readonly dampingRatio: number };
}

/**
 * A joint between two different bodies. Its angle is b's less a's less `referenceAngle`; its
 * translation is how far b's anchor lies from a's along `axis`.
 *
 * | Kind | Holds | Limit | Motor | Spring pulls |
 * |---|---|---|---|---|
 * | distance | the anchors `length` apart, unless it has a spring (of 0 hertz for a rope) | distance, with a spring | distance, with a spring | to `length` |
 * | revolute | the anchors together | angle | angle | to angle 0 |
 * | prismatic | angle 0, and b's anchor on the axis | translation | translation | to translation 0 |
 * | weld | the anchors together, and angle 0 unless it has a spring | | | to angle 0 |
 * | wheel | b's anchor on the axis | translation | angle | to translation 0 |
 */
export interface JointDefinition extends JointSettings {
  readonly kind: 'distance' | 'revolute' | 'prismatic' | 'weld' | 'wheel';
  readonly a: BodyHandle;
  readonly b: BodyHandle;
  /** Each in its own body's frame. */
  readonly anchorA: Vector;
  readonly anchorB: Vector;
  /** Whether the two bodies collide with each other. False by default. */
  readonly collide?: boolean;
  /** At least 0.01; 1 by default. */
  readonly length?: number;
  /** A unit vector in a's frame; +x by default. */
  readonly axis?: Vector;
  /** 0 by default. */
  readonly referenceAngle?: number;
}

/** The joints of one engine world. A joint is destroyed with either of its bodies, and its handle then makes a method throw. */
export interface EngineJoints {
  readonly count: number;
  /** Wakes both bodies, unless `wake` is false. */
  create(definition: JointDefinition, wake?: boolean): JointHandle;
  /** Wakes both bodies. */
  destroy(joint: JointHandle): void;
  /** Replaces the limit, motor and spring, and wakes both bodies. Cheap enough for every step. */
  configure(joint: JointHandle, settings: JointSettings): void;
  /** Where the two anchors are in the world. Changes nothing. */
  anchors(joint: JointHandle): { a: Vector; b: Vector };
}
