import { PIECE_TEXELS } from '../outlines/tessellate.ts';
import type { KindWgsl } from '../quads/kind-wgsl.ts';

const vertex = /* wgsl */ `
fn haloCorner(quad: Quad, pose: vec3f, pixels: f32) -> vec2f {
  let record = fetch(uHalos, quad.slot);
  let piece = i32(record.x >> 1u) + quad.piece * ${PIECE_TEXELS};
  let scale = scaleAt(quad.slot);
  let ends = bitcast<vec4f>(fetch(uHaloEdges, piece)) * scale.xyxy;
  let perimeter = bitcast<f32>(fetch(uHaloEdges, piece + 1).x);
  let glow = bitcast<vec2f>(record.yz);
  let stretch = stretchOf(scale);
  let radius = glow.x * min(stretch.x, stretch.y);
  let span = max(distance(ends.xy, ends.zw), 1e-9);
  let along = (ends.zw - ends.xy) / span;
  let side = vec2f(quad.corner * 2 - 1);
  let point = select(ends.zw, ends.xy, quad.corner.x == 0) + mat2x2f(along.x, along.y, -along.y, along.x) * side * radius;

  v.halo = vec3f(side.x + vec2f(vec2i(quad.corner.x, quad.corner.x - 1)) * span / radius, side.y);
  v.haloColor = premultiplied(record.w) * tint() * glow.y * max(1.0, 1.5 * glow.x / perimeter);
  let angle = select(0.0, pose.z, (record.x & 1u) == 1u);
  return pose.xy + mat2x2f(cos(angle), sin(angle), -sin(angle), cos(angle)) * point;
}`;

const fragment = /* wgsl */ `
fn haloColor() -> vec4f {
  const RADII = vec4f(1.0, 1.0, 2.5, 2.5);
  let chord = max(1.0 - v.halo.z * v.halo.z * RADII * RADII, vec4f(0.0));
  let reach = sqrt(chord);
  let t = clamp(v.halo.xyxy * RADII, -reach, reach);
  let integral = t * (chord * chord + t * t * (t * t / 5.0 - chord * 2.0 / 3.0));
  return min(v.haloColor * dot(integral, vec4f(0.42, -0.42, 0.52, -0.52)), v.haloColor / max(v.haloColor.a, 1e-6));
}`;

/** The twin of `haloGlsl`, which has the explanations. */
export const haloWgsl: KindWgsl = {
  varyings: ['halo: vec3f', '@interpolate(flat) haloColor: vec4f'],
  vertex,
  fragment,
};
