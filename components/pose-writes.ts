import type { Entity, World } from '../src/index.ts';

/** How an entity gets to a pose that has been written: at once, or by moving there during the step. */
export type PoseWrite = 'jump' | 'move';

type Listener = (entity: Entity, kind: PoseWrite) => void;

// The simulation cannot use the `Teleported` event for this. That is local, and is read a step too late.
const listeners = new WeakMap<World, Listener>();

/** Tells physics, if the game has it, what kind of write an entity's pose has just had. */
export function notePoseWrite(world: World, entity: Entity, kind: PoseWrite): void {
  listeners.get(world)?.(entity, kind);
}

/** Makes physics the listener of a world. Returns a function that ends that. */
export function onPoseWrite(world: World, listener: Listener): () => void {
  listeners.set(world, listener);
  return () => listeners.delete(world);
}
