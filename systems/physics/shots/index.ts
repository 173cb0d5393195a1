// Shots that are swept along their path, so that they never tunnel, and that push nothing.

export { Projectile, ProjectileHit } from './projectile.ts';
export { shotSystems } from './shot-systems.ts';
