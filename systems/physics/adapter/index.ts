// What it takes to write an `Engine` of your own. `bolide/physics/conformance` then proves it.
export type {
  BegunTouch,
  BodyDefinition,
  BodySettings,
  EngineBodies,
  EngineJoints,
  EngineSnapshot,
  EngineWorld,
  JointDefinition,
  JointSettings,
  Moves,
  ShapeDefinition,
  StepResult,
  Touch,
  TouchPoint,
  WorldDefinition,
} from '../engine/engine.ts';
export { addMove, createMoves, markAsleep, resetMoves } from '../engine/moves.ts';
