import type { Texture, TextureSource } from 'pixi.js';

/** Makes an image keep hard edges between its pixels at any size, even if it has been drawn already. */
export function stopSmoothing({ style }: TextureSource): void {
  if (style.scaleMode === 'nearest') return;
  style.scaleMode = 'nearest';
  style.update();
}

/**
 * The least u and v at which to sample a frame, and the most: the centres of its outer texels. Smoothing beyond them
 * would mix in its neighbours in the atlas.
 */
export function sampledRange({ uvs, source }: Texture): number[] {
  const reach = (length: number, texels: number): number => Math.max(0, Math.abs(length) - 1 / texels) / 2;
  const [u, v] = [(uvs.x0 + uvs.x2) / 2, (uvs.y0 + uvs.y2) / 2];
  const [across, down] = [
    reach(uvs.x2 - uvs.x0, source.pixelWidth),
    reach(uvs.y2 - uvs.y0, source.pixelHeight),
  ];
  return [u - across, v - down, u + across, v + down];
}
