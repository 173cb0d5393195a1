import { defineEvent, type Entity, type Vector } from '../../../src/index.ts';

/** Two entities that touch. `a` has the lower slot. Either may be dead by the time you read this. */
export interface Contact {
  readonly a: Entity;
  readonly b: Entity;
  /** Whether either is a sensor, so that they overlap without pushing. */
  readonly sensor: boolean;
}

/** How two entities met. If several of their shapes met at once, it tells of the hardest blow. */
export interface Impact extends Contact {
  /** In the world. With a sensor, the position of the other entity. */
  readonly point: Vector;
  /** A unit vector from `a` towards `b`; zero with a sensor. */
  readonly normal: Vector;
  /** How fast they were closing along the normal, in pixels a second; zero with a sensor. */
  readonly speed: number;
}

/** An entity inside a sensor. Either may be dead by the time you read this. */
export interface SensorVisit {
  readonly sensor: Entity;
  readonly visitor: Entity;
}

/**
 * Two entities have begun to touch. A step's events are ordered by the slot of `a`, then of `b`.
 *
 * @example
 * ```ts
 * import type { System } from 'bolide';
 * import { ContactBegun } from 'bolide/physics';
 *
 * export const shatter: System = {
 *   name: 'shatter',
 *   step({ world }) {
 *     for (const { b, speed } of world.events(ContactBegun)) if (speed > 300) world.despawn(b);
 *   },
 * };
 * ```
 */
export const ContactBegun = defineEvent<Impact>('ContactBegun');

/** Two entities have ceased to touch, or one has lost its body. Each `ContactBegun` gets exactly one. */
export const ContactEnded = defineEvent<Contact>('ContactEnded');

/** Goes with a sensor's `ContactBegun`, and says which is the sensor. Two sensors visit each other. */
export const SensorEntered = defineEvent<SensorVisit>('SensorEntered');

/** Goes with a sensor's `ContactEnded`. Each `SensorEntered` gets exactly one. */
export const SensorLeft = defineEvent<SensorVisit>('SensorLeft');
