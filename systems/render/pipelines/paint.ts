import { NO_COLOR, type Renderable } from '../../../components/index.ts';
import type { ReadonlyColumns } from '../../../src/index.ts';

/** The columns of `Renderable`. */
export type Paint = ReadonlyColumns<typeof Renderable.fields>;

/** A colour and an alpha in one signed word, as ARGB. Zero where nothing would show. */
export function packColor(color: number, alpha: number): number {
  const opacity = (Math.min(Math.max(alpha, 0), 1) * 255 + 0.5) << 24;
  return color === NO_COLOR || opacity === 0 ? 0 : (color & 0xffffff) | opacity;
}

/** GLSL for `premultiplied(word)`, which reads what `packColor` made. */
export const paintGlsl = /* glsl */ `
vec4 premultiplied(uint argb) {
  vec4 color = vec4(ivec4((uvec4(argb) >> uvec4(16, 8, 0, 24)) & 255u)) / 255.0;
  return vec4(color.rgb * color.a, color.a);
}`;
