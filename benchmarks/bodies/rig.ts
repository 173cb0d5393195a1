import type { Runtime } from 'bolide';
import type { Layout, Pose } from './layout.ts';

/** A layout, built in one engine. */
export interface Rig {
  /** The game, if the rig is Bolide's. */
  readonly game?: Runtime;
  /** What it runs on, for the record. */
  readonly facts?: Record<string, string>;
  step(): void;
  /** The pose of the layout's body at this index. */
  poseOf(index: number): Pose;
}

/** Builds any layout in one engine. */
export type RigBuilder = (layout: Layout) => Promise<Rig>;

/** Copies every body's x, y and angle into an array, in the order of the layout. */
export type PoseReader = (poses: Float32Array) => void;

/**
 * A rig wired by hand: after each step, it copies the poses out for drawing. `scale` is the engine's units in a metre.
 */
export function wiredRig(layout: Layout, step: () => void, read: PoseReader, scale = 1): Rig {
  const poses = new Float32Array(3 * layout.bodies.length);
  return {
    step() {
      step();
      read(poses);
    },
    poseOf: (index) => ({
      x: poses[3 * index] / scale,
      y: poses[3 * index + 1] / scale,
      angle: poses[3 * index + 2],
    }),
  };
}
