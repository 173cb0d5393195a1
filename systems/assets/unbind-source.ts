import type { TextureSource } from 'pixi.js';

/**
 * Call it before destroying a source that nothing shows. On WebGPU, Pixi keeps the bind group of every batch that it
 * has drawn, and each would warn.
 */
export function unbindSource(source: TextureSource): void {
  source.off('change');
  source.style?.off('change');
}
