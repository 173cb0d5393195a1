import type { Entity, Vector } from '../../src/index.ts';
import type { Pushes } from './bodies/pushes.ts';
import type { Contact } from './contacts/events.ts';
import type { BodyHandle, Engine, EngineInfo, JointHandle } from './engine/engine.ts';
import type { BodyFinder, Queries } from './queries/index.ts';

/** A place in the world where two solid bodies touch. The normal points from `a` towards `b`. */
export interface ContactPoint {
  readonly a: Entity;
  readonly b: Entity;
  readonly point: Vector;
  readonly normal: Vector;
}

/** What `game.physics` offers. */
export interface PhysicsApi extends Pushes, Queries {
  /** The engine that is running. */
  readonly engine: Engine;
  /** The engine that the game started on, then those listed in `engines`; only the first of each name. */
  readonly engines: readonly Engine[];
  /** Whether it uses SIMD, how many threads, and whether the future after a rollback is the same to the bit. */
  readonly info: EngineInfo & { readonly exactRollback: boolean };
  readonly pixelsPerMeter: number;
  /** How many bodies the engine holds. An entity gets its body at its first step. */
  readonly bodyCount: number;
  /** How many joints the engine holds. */
  readonly jointCount: number;
  /**
   * Loads another engine while the game runs, then changes over between two steps. If loading fails, it rejects
   * and the old engine runs on. Swaps happen in the order they were asked for. The next step carries a `SwapEngine`.
   */
  swap(engine: Engine): Promise<void>;
  /** Loads the listed `engines`, so that a `SwapEngine` command can name any. A replay does this itself. */
  preload(): Promise<void>;
  /** The contacts that have begun and not ended, in the order of their events. */
  contacts(): Contact[];
  /** What an entity is in contact with, sensors too, in order of slot. */
  touching(entity: Entity): Entity[];
  /** Every point at which solid bodies touched in the last step, for drawing. The order is the engine's. */
  contactPoints(): ContactPoint[];
  /** A dynamic body's mass in kilograms as of the last step; otherwise 0. */
  mass(entity: Entity): number;
  /** The engine's own objects, if the running engine is of the same kind as this one. Do not keep them. */
  native<Native>(engine: Engine<Native>): Native | undefined;
  /** The engine's handle for an entity's body or joint as of the last step, for use with `native`. */
  handleOf(entity: Entity): BodyHandle | JointHandle | undefined;
  /** @internal Why the next step would refuse an entity's body or joint, or with no entity the gravity. Changes nothing. */
  faultOf(entity?: Entity): Error | undefined;
  /** @internal What the queries search. */
  readonly bodyFinder: BodyFinder;
  /** @internal Lets one plugin act just before and after the engine's step. Returns a function that ends that. */
  aroundStep(wrapper: (step: () => void) => void): () => void;
  /** @internal Runs `edit`, which subtracts `by` from every position, and rebuilds the bodies. That wakes nothing. */
  moveOrigin(by: Vector, edit: () => void): void;
}
