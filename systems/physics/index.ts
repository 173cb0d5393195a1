// Rigid-body physics on an engine of your choice: `bolide/physics/planck`, `bolide/physics/box2d` or your own.

export { BodyError } from './body-error.ts';
export { type Contact, ContactBegun, ContactEnded } from './contacts.ts';
export type {
  BodyDefinition,
  BodyHandle,
  BodySettings,
  Engine,
  EngineBodies,
  EngineWorld,
  Geometry,
  Moves,
  ShapeDefinition,
  StepResult,
  Touch,
  WorldDefinition,
} from './engine.ts';
export { Gravity } from './gravity.ts';
export { type Physics, type PhysicsOptions, physics } from './plugin.ts';
export type { Pushes } from './pushes.ts';
