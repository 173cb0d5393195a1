import type { TextureSource } from 'pixi.js';

/** Makes an image keep hard edges between its pixels at any size, even if it has been drawn already. */
export function stopSmoothing({ style }: TextureSource): void {
  if (style.scaleMode === 'nearest') return;
  style.scaleMode = 'nearest';
  style.update();
}
