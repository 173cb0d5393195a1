// The WGSL half of for-plugins.ts, hasContainer so that only a WebGPU game downloads it.

export { containerWgsl } from './quads/quad-wgsl.ts';
export { wgslBindings } from './quads/wgsl-bindings.ts';
export { wrapWgsl } from './wrapping/wrap-wgsl.ts';
