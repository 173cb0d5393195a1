// Shots that are swept along their path, so that they never tunnel, and that push nothing.

export { ProjectileHit } from './hit-event.ts';
export { shotSystems } from './shot-systems.ts';
