// Particles. The `Emitter` component and `burst` are in `bolide/components`, so that a simulation can name them.
//   emitters.ts, bursts.ts   when and where particles are born
//   particle-pool.ts         the cap, the density, and a batch for each layer, z, blend mode, texture and scene
//   particle-batch.ts        draws one batch as a `QuadMesh`, with the options in particle-mesh.ts
//   particle-records.ts      what is written of a particle, once, at its birth
//   particle-glsl.ts         works out where each particle is from its age; particle-wgsl.ts is its twin

export { type ParticlesApi, type ParticlesOptions, particles } from './particles-plugin.ts';
