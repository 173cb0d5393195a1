import type { PipelineWgsl } from '../pipelines/pipeline-wgsl.ts';
import { FILL, PIECE_TEXELS } from './tessellate.ts';

const vertex = /* wgsl */ `
fn outlineCorner(quad: Quad, pose: vec3f, unscaledPixels: f32) -> vec2f {
  let scale = scaleAt(quad.slot);
  let stretch = stretchOf(scale);
  let pixels = unscaledPixels * min(stretch.x, stretch.y);
  let record = fetch(uOutlines, quad.slot);
  let piece = i32(record.x >> 1u) + quad.piece * ${PIECE_TEXELS};
  let index = quad.corner.x + 2 * quad.corner.y;
  let corner = bitcast<vec4f>(fetch(uOutlinePieces, piece + index));
  let side = bitcast<vec4f>(fetch(uOutlinePieces, piece + 4))[index];
  let isFill = side == ${FILL};

  let halfStroke = bitcast<f32>(record.y) * pixels;
  let hidesFill = halfStroke >= 0.5;
  let margin = halfStroke + select(0.5, -0.5, isFill && hidesFill);
  v.band = vec2f(select(side * margin, -margin - 2.0, isFill), halfStroke);
  v.outlineFill = select(vec4f(0.0), premultiplied(record.z) * tint(), isFill || !hidesFill);
  v.outlineStroke = premultiplied(record.w) * tint();

  let angle = select(0.0, pose.z, (record.x & 1u) == 1u);
  let turn = vec2f(cos(angle), sin(angle));
  return pose.xy + mat2x2f(turn.x, turn.y, -turn.y, turn.x) * (scale * (corner.xy + corner.zw * margin / pixels));
}`;

const fragment = /* wgsl */ `
fn outlineColor() -> vec4f {
  var depths = vec2f(v.band.y, -v.band.y) - v.band.x;
  if (SCALES) { depths /= clamp(length(vec2f(dpdx(v.band.x), dpdy(v.band.x))), 1e-6, 1.0); }
  let shares = saturate(0.5 + depths);
  return v.outlineFill * shares.y + v.outlineStroke * (shares.x - shares.y);
}`;

/** The WGSL version of `outlineGlsl`, which has the explanations. `band` holds both `vOutside` and `vHalfStroke`. */
export const outlineWgsl: PipelineWgsl = {
  varyings: [
    'band: vec2f',
    '@interpolate(flat) outlineFill: vec4f',
    '@interpolate(flat) outlineStroke: vec4f',
  ],
  vertex,
  fragment,
};
