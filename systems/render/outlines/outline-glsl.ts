import type { PipelineGlsl } from '../pipelines/pipeline.ts';
import { FILL, PIECE_TEXELS } from './tessellate.ts';

const vertex = /* glsl */ `
uniform highp usampler2D uOutlines, uOutlinePieces;

out float vOutside; // screen pixels from the contour
flat out float vHalfStroke;
flat out vec4 vOutlineFill, vOutlineStroke;

vec4 pieceTexel(int index) { return uintBitsToFloat(texelFetch(uOutlinePieces, texelAt(index), 0)); }

vec2 outlineCorner(Quad quad, vec3 pose, float pixels) {
  vec2 scale = scaleAt(quad.slot);
#ifdef SCALES
  vec2 stretch = stretchOf(scale);
  pixels *= min(stretch.x, stretch.y);
#endif
  uvec4 record = texelFetch(uOutlines, texelAt(quad.slot), 0);
  int piece = int(record.x >> 1) + quad.piece * ${PIECE_TEXELS};
  int index = quad.corner.x + 2 * quad.corner.y;
  vec4 corner = pieceTexel(piece + index);
  float side = pieceTexel(piece + 4)[index];
  bool isFill = side == ${FILL}.0;

  // A stroke of a pixel or more hides the fill's hard edge. Under a thinner one, the band fades the fill out too.
  vHalfStroke = uintBitsToFloat(record.y) * pixels;
  bool hidesFill = vHalfStroke >= 0.5;
  float margin = vHalfStroke + (isFill && hidesFill ? -0.5 : 0.5);
  vOutside = isFill ? -margin - 2.0 : side * margin;
  vOutlineFill = isFill || !hidesFill ? premultiplied(record.z) * tint() : vec4(0.0);
  vOutlineStroke = premultiplied(record.w) * tint();

  float angle = (record.x & 1u) == 1u ? pose.z : 0.0;
  vec2 turn = vec2(cos(angle), sin(angle));
  return pose.xy + mat2(turn.x, turn.y, -turn.y, turn.x) * (scale * (corner.xy + corner.zw * margin / pixels));
}`;

const fragment = /* glsl */ `
in float vOutside;
flat in float vHalfStroke;
flat in vec4 vOutlineFill, vOutlineStroke;

vec4 outlineColor() {
  vec2 depths = vec2(vHalfStroke, -vHalfStroke) - vOutside;
#ifdef SCALES
  // Lengths are in pixels along the less stretched axis. Across this edge there may be more pixels to each.
  depths /= clamp(length(vec2(dFdx(vOutside), dFdy(vOutside))), 1e-6, 1.0);
#endif
  // The shares of this pixel that are covered, and filled.
  vec2 shares = clamp(0.5 + depths, 0.0, 1.0);
  return vOutlineFill * shares.y + vOutlineStroke * (shares.x - shares.y);
}`;

/** Draws the pieces that `tessellate` made. Edges fade over one screen pixel at any scale. */
export const outlineGlsl: PipelineGlsl = { vertex, fragment };
