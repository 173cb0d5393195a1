import type { BufferResource, Renderer } from 'pixi.js';

/** Call it before destroying a renderer. On WebGPU, filters stay bound to uniforms that it lent, and each would warn. */
export function unbindUniforms({ renderPipes }: Renderer): void {
  if (!('uniformBatch' in renderPipes)) return;
  const lent: BufferResource[] | undefined = Reflect.get(renderPipes.uniformBatch, '_bufferResources');
  for (const resource of lent ?? []) resource?.off('change');
}
