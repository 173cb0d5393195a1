// A module of its own, so that bundlers put Pixi's WebGPU renderer in a chunk that a WebGL game never fetches.
export { WebGPURenderer } from 'pixi.js';
