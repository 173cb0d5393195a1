import type { BodySettings, WorldDefinition } from '../engine/engine.ts';
import { isFirstTuning } from '../engine/tuning.ts';

/** In metres a second; Box2D's own. A tall stack sways faster than {@link DRIFTING}, and falls unless it sleeps. */
const SETTLING = 0.05;
/** Planck's. At Box2D's own threshold, a body that visibly drifts in space, or that a slow motor turns, stops dead. */
const DRIFTING = 0.01;

/** The speed under which a body falls asleep. A kinematic body never stops of itself. */
export function sleepThresholdOf(
  world: WorldDefinition,
  { type, gravityScale }: BodySettings,
  hasMotor: boolean,
): number {
  if (type === 'kinematic') return 0;
  const hasWeight = gravityScale !== 0 && (world.gravity.x !== 0 || world.gravity.y !== 0);
  return hasWeight && !hasMotor && !isFirstTuning(world) ? SETTLING : DRIFTING;
}
