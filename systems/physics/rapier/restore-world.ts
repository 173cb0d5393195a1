import type { World } from '@dimforge/rapier2d-deterministic-compat';
import type { Rapier } from './load.ts';

/** As `World.restoreSnapshot`, which leaves two wasm objects for the garbage collector to free. */
export function restoreWorld(rapier: Rapier, snapshot: Uint8Array): World {
  const pipeline = new rapier.SerializationPipeline();
  const parts = pipeline.raw.deserializeAll(snapshot);
  pipeline.free();
  if (!parts) throw new Error('Rapier could not read its own snapshot.');
  const world = rapier.World.fromRaw(parts);
  parts.free();
  return world;
}
