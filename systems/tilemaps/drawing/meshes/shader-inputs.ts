import { DataTexture } from '../../../render/index.ts';

/** A layer's cells for its shader, four to a texel. */
export function cellTexture(count: number, cells?: ArrayLike<number>): DataTexture {
  const texture = new DataTexture(4);
  const texels = Math.ceil(count / 4);
  texture.reserve(texels);
  if (cells) texture.words.set(cells);
  texture.touchRange(0, texels);
  return texture;
}

export const WINDOW_NAMES: readonly string[] = ['uWindow0', 'uWindow1', 'uWindow2', 'uWindow3'];

/** The first values of the uniforms that say which cells are in view. */
export const WINDOW_UNIFORMS: Record<string, number[]> = Object.fromEntries(
  WINDOW_NAMES.map((name) => [name, [0, 0, 1, 1]]),
);

/** What `showTile` passes to the fragments of a quad. */
export const TILE_VARYINGS = { vUnit: 'vec2', vRectangle: 'flat vec4', vPage: 'flat vec2' } as const;
