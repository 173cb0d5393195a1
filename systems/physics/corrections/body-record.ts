import type { Vector } from '../../../src/index.ts';
import type { BodyHandle, BodySettings, ShapeDefinition } from '../engine/engine.ts';

/** A shape that may be solid from one side only. Adapters need not know of that. */
export interface SidedShape extends ShapeDefinition {
  /** The direction of the solid side in the body's frame: a unit vector, or zero. The pieces of one part share the object. */
  readonly oneWay?: Vector;
}

/** What one of the engine's bodies was last told. It is replaced and never changed, so a snapshot can share it. */
export interface BodyRecord {
  readonly handle: BodyHandle;
  /** The body that it stands for: itself, unless it holds a part of one that was split. */
  readonly owner: BodyHandle;
  /** The other bodies that hold its parts. */
  readonly parts: readonly BodyHandle[];
  readonly settings: BodySettings;
  readonly shapes: readonly SidedShape[];
  /** How far its solid shapes reach from its origin; 0 if it has none. */
  readonly reach: number;
  readonly isOneWay: boolean;
  /** Whether it is dynamic, and all its shapes have a restitution of 1. */
  readonly isElastic: boolean;
}

/** Where a body's origin is, and how its centre of mass moves. */
export interface Motion extends Vector {
  readonly angle: number;
  readonly velocityX: number;
  readonly velocityY: number;
  readonly spin: number;
}

export const isSplit = ({ handle, owner, parts }: BodyRecord): boolean =>
  owner !== handle || parts.length > 0;
