import type { Renderer } from 'pixi.js';

/** The most pixels that a texture may have on a side, on this renderer's device. Pixi does not check. */
export function largestTexture(renderer: Renderer): number {
  if ('gpu' in renderer) return renderer.gpu.device.limits.maxTextureDimension2D;
  // A lost context answers null.
  return ('gl' in renderer && renderer.gl.getParameter(renderer.gl.MAX_TEXTURE_SIZE)) || Infinity;
}
