import type { IntegrationParameters } from '@dimforge/rapier2d-deterministic-compat';
import type { Rapier } from './load.ts';
import { restoreWorld } from './restore-world.ts';

/** In metres. Shapes that are nearer than this count as touching. */
export const TOUCH_DISTANCE = 0.02;

/**
 * Rapier's tolerances are multiples of this length, and nothing else sets the speed under which a body sleeps. This
 * makes it 1 cm/s, as on the other engines. At Rapier's own 10 cm/s, a visibly drifting body stops dead.
 */
const LENGTH_UNIT = 0.1;

/** Settings that the bindings leave out: where each lies in a snapshot, and its default. */
const PUSH_OUT_SPEED = { offset: 44, initial: 3 };
const MAX_SPEED = { offset: 52, initial: 400 };
const RECYCLE_DISTANCE = { offset: 90, initial: 0.05 };
/** Makes a world's solver settings. Those that have no setter are written into the snapshot of an empty world. */
export function createParameters(rapier: Rapier, maxSpeed: number): IntegrationParameters {
  const empty = new rapier.World({ x: 0, y: 0 });
  const bytes = empty.takeSnapshot();
  empty.free();
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const setLength = ({ offset, initial }: typeof MAX_SPEED, meters: number = initial): void => {
    if (view.getFloat32(offset, true) !== Math.fround(initial))
      throw new Error(`rapier() does not know the snapshots of Rapier ${rapier.version()}; install 0.20.0.`);
    view.setFloat32(offset, meters / LENGTH_UNIT, true);
  };
  setLength(PUSH_OUT_SPEED);
  setLength(RECYCLE_DISTANCE);
  setLength(MAX_SPEED, maxSpeed);

  const donor = restoreWorld(rapier, bytes);
  const parameters = donor.integrationParameters;
  donor.integrationParameters = new rapier.IntegrationParameters();
  donor.free();
  parameters.lengthUnit = LENGTH_UNIT;
  parameters.normalizedAllowedLinearError /= LENGTH_UNIT;
  parameters.normalizedPredictionDistance = TOUCH_DISTANCE / LENGTH_UNIT;
  return parameters;
}
