// Rigid-body physics on an engine of your choice: `bolide/physics/planck`, `bolide/physics/box2d` or your own.

export type { ContactPoint, Physics } from './api.ts';
export { BodyError } from './body-error.ts';
export { piecesOf } from './colliders.ts';
export {
  type Contact,
  ContactBegun,
  ContactEnded,
  type Impact,
  SensorEntered,
  SensorLeft,
  type Visit,
} from './contact-events.ts';
export type {
  BegunTouch,
  BodyDefinition,
  BodyHandle,
  BodySettings,
  Engine,
  EngineBodies,
  EngineInfo,
  EngineJoints,
  EngineSnapshot,
  EngineWorld,
  Geometry,
  JointDefinition,
  JointHandle,
  JointSettings,
  Moves,
  ShapeDefinition,
  StepResult,
  Touch,
  TouchPoint,
  WorldDefinition,
} from './engine.ts';
export { Gravity } from './gravity.ts';
export { addMove, createMoves, markAsleep, resetMoves } from './moves.ts';
export { type PhysicsOptions, physics } from './plugin.ts';
export type { Pushes } from './pushes.ts';
export type { BodyFilter, Queries, RayHit } from './queries/index.ts';
export { ProjectileHit } from './shots/index.ts';
export { SwapEngine } from './swap-engine.ts';
