import type { World } from '../src/index.ts';

/** How far from its `Position` and `Rotation` an entity is drawn. */
export interface PoseOffset {
  x: number;
  y: number;
  angle: number;
}

/** By slot. */
export type PoseOffsets = Map<number, PoseOffset>;

const byWorld = new WeakMap<World, PoseOffsets>();

/** The `rollback` controller writes these to smooth its corrections, and the renderer adds them to what it draws. */
export function poseOffsetsOf(world: World): PoseOffsets {
  const offsets = byWorld.get(world) ?? new Map();
  byWorld.set(world, offsets);
  return offsets;
}
