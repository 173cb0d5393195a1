import type { PipelineGlsl } from '../pipelines/pipeline.ts';

/**
 * GLSL for `shortMove(move)`, `placeCopy(point, copy)` and `clipped(color)`, in a world that wraps and in one that
 * does not. `WrapCopies.uniforms` feeds it.
 */
export const wrapGlsl: Record<'wrapping' | 'plain', PipelineGlsl> = {
  wrapping: {
    vertex: /* glsl */ `
uniform vec4 uWrapArea; // x, y, width, height
uniform float uWrapMargin; // how far outside the area quads are still drawn
out vec2 vInArea; // from 0 to 1 inside the margin; always 0 on an axis that does not wrap

vec2 inAreas(vec2 lengths) { return lengths * sign(uWrapArea.zw) / max(uWrapArea.zw, 1e-9); }

vec2 shortMove(vec2 move) { return move - uWrapArea.zw * round(inAreas(move)); }

vec2 placeCopy(vec2 point, vec2 copy) {
  point += copy * uWrapArea.zw;
  vInArea = (point - uWrapArea.xy + uWrapMargin) * sign(uWrapArea.zw) / max(uWrapArea.zw + 2.0 * uWrapMargin, 1e-9);
  return point;
}`,
    fragment: /* glsl */ `
in vec2 vInArea;

vec4 clipped(vec4 color) { return floor(vInArea) == vec2(0.0) ? color : vec4(0.0); }`,
  },
  plain: {
    vertex: /* glsl */ `
vec2 shortMove(vec2 move) { return move; }
vec2 placeCopy(vec2 point, vec2 copy) { return point; }`,
    fragment: /* glsl */ `
vec4 clipped(vec4 color) { return color; }`,
  },
};
