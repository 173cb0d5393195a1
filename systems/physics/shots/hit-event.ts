import { defineEvent, type Entity, type Vector } from '../../../src/index.ts';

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
