import type { TextureSource } from 'pixi.js';

/**
 * Call it before you destroy a texture source that nothing shows any more. On WebGPU, Pixi keeps the bind group of
 * every batch that it has drawn, and each of those would log a warning.
 */
export function unbindSource(source: TextureSource): void {
  source.off('change');
  source.style?.off('change');
}
