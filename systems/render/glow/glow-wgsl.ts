import { PIECE_TEXELS } from '../outlines/tessellate.ts';
import type { PipelineWgsl } from '../pipelines/pipeline-wgsl.ts';

const vertex = /* wgsl */ `
fn glowCorner(quad: Quad, pose: vec3f, pixels: f32) -> vec2f {
  let record = fetch(uGlows, quad.slot);
  let piece = i32(record.x >> 1u) + quad.piece * ${PIECE_TEXELS};
  let scale = scaleAt(quad.slot);
  let ends = bitcast<vec4f>(fetch(uGlowEdges, piece)) * scale.xyxy;
  let perimeter = bitcast<f32>(fetch(uGlowEdges, piece + 1).x);
  let glow = bitcast<vec2f>(record.yz);
  let stretch = stretchOf(scale);
  let radius = glow.x * min(stretch.x, stretch.y);
  let span = max(distance(ends.xy, ends.zw), 1e-9);
  let along = (ends.zw - ends.xy) / span;
  let side = vec2f(quad.corner * 2 - 1);
  let point = select(ends.zw, ends.xy, quad.corner.x == 0) + mat2x2f(along.x, along.y, -along.y, along.x) * side * radius;

  v.glow = vec3f(side.x + vec2f(vec2i(quad.corner.x, quad.corner.x - 1)) * span / radius, side.y);
  v.glowColor = premultiplied(record.w) * tint() * glow.y * max(1.0, 1.5 * glow.x / perimeter);
  let angle = select(0.0, pose.z, (record.x & 1u) == 1u);
  return pose.xy + mat2x2f(cos(angle), sin(angle), -sin(angle), cos(angle)) * point;
}`;

const fragment = /* wgsl */ `
fn glowColor() -> vec4f {
  const RADII = vec4f(1.0, 1.0, 2.5, 2.5);
  let chord = max(1.0 - v.glow.z * v.glow.z * RADII * RADII, vec4f(0.0));
  let reach = sqrt(chord);
  let t = clamp(v.glow.xyxy * RADII, -reach, reach);
  let integral = t * (chord * chord + t * t * (t * t / 5.0 - chord * 2.0 / 3.0));
  return min(v.glowColor * dot(integral, vec4f(0.42, -0.42, 0.52, -0.52)), v.glowColor / max(v.glowColor.a, 1e-6));
}`;

/** The WGSL version of `glowGlsl`, which has the explanations. */
export const glowWgsl: PipelineWgsl = {
  varyings: ['glow: vec3f', '@interpolate(flat) glowColor: vec4f'],
  vertex,
  fragment,
};
