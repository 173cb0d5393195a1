// Rigid-body physics on an engine of your choice: `planck()`, `box2d()`, `rapier()` or your own.

export type { ContactPoint, PhysicsApi } from './api.ts';
export { BodyError } from './bodies/body-error.ts';
export { piecesOf } from './colliders.ts';
export {
  type Contact,
  ContactBegun,
  ContactEnded,
  type Impact,
  SensorEntered,
  SensorLeft,
  type SensorVisit,
} from './contacts/events.ts';
export type { BodyHandle, Engine, EngineInfo, Geometry, JointHandle } from './engine/engine.ts';
export { Gravity } from './gravity.ts';
export { type PhysicsOptions, physics } from './plugin.ts';
export type { BodyFilter, NearBody, NearFilter, Overlap, RayHit, ShapeHit } from './queries/index.ts';
export { ProjectileHit } from './shots/index.ts';
export { SwapEngine } from './swapping/swap-command.ts';
