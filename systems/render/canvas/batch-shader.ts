import { DefaultBatcher, type Renderer } from 'pixi.js';

/**
 * Makes the batch shader that Pixi shares across a page fit this renderer. Pixi sizes it for the first renderer
 * alone, so WebGPU's 16 textures after WebGL's 32 would throw at the first Pixi object drawn.
 */
export function fitBatchShader(renderer: Renderer): void {
  const maxTextures = renderer.limits.maxBatchableTextures;
  const batcher = new DefaultBatcher({ maxTextures });
  batcher._updateMaxTextures(maxTextures);
  batcher.geometry.destroy(true);
}
