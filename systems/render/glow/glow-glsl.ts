import { PIECE_TEXELS } from '../outlines/tessellate.ts';
import type { PipelineGlsl } from '../pipelines/pipeline.ts';

// Every point of an edge sheds light that falls off as (1 - d²)², with d in radii. A quad for each edge integrates
// that along the edge, in closed form, so the edges' light adds up to a blur of the outline with no seam at corners.

const vertex = /* glsl */ `
uniform highp usampler2D uGlows, uGlowEdges;

out vec3 vGlow; // in radii: along the edge from its start, along it from its end, and across it
flat out vec4 vGlowColor;

vec2 glowCorner(Quad quad, vec3 pose, float pixels) {
  uvec4 record = texelFetch(uGlows, texelAt(quad.slot), 0);
  int piece = int(record.x >> 1) + quad.piece * ${PIECE_TEXELS};
  vec2 scale = scaleAt(quad.slot);
  vec4 ends = uintBitsToFloat(texelFetch(uGlowEdges, texelAt(piece), 0)) * scale.xyxy;
  float perimeter = uintBitsToFloat(texelFetch(uGlowEdges, texelAt(piece + 1), 0).x);
  vec2 glow = uintBitsToFloat(record.yz);
  vec2 stretch = stretchOf(scale);
  float radius = glow.x * min(stretch.x, stretch.y);
  float span = max(distance(ends.xy, ends.zw), 1e-9);
  vec2 along = (ends.zw - ends.xy) / span;
  vec2 side = vec2(quad.corner * 2 - 1);
  vec2 point = (quad.corner.x == 0 ? ends.xy : ends.zw) + mat2(along, -along.y, along.x) * side * radius;

  vGlow = vec3(side.x + vec2(quad.corner.x, quad.corner.x - 1) * span / radius, side.y);
  // A shape much smaller than its glow has little edge to shine with, and makes up for it.
  vGlowColor = premultiplied(record.w) * tint() * glow.y * max(1.0, 1.5 * glow.x / perimeter);
  float angle = (record.x & 1u) == 1u ? pose.z : 0.0;
  return pose.xy + mat2(cos(angle), sin(angle), -sin(angle), cos(angle)) * point;
}`;

const fragment = /* glsl */ `
in vec3 vGlow;
flat in vec4 vGlowColor;

// Two glows at once, of the full radius (x and y) and a bright core (z and w). On a long edge they add up to 1.
vec4 glowColor() {
  const vec4 RADII = vec4(1.0, 1.0, 2.5, 2.5);
  vec4 chord = max(1.0 - vGlow.z * vGlow.z * RADII * RADII, 0.0);
  vec4 reach = sqrt(chord);
  vec4 t = clamp(vGlow.xyxy * RADII, -reach, reach);
  vec4 integral = t * (chord * chord + t * t * (t * t / 5.0 - chord * 2.0 / 3.0));
  return min(vGlowColor * dot(integral, vec4(0.42, -0.42, 0.52, -0.52)), vGlowColor / max(vGlowColor.a, 1e-6));
}`;

/** Shades the soft light round each edge of a shape. */
export const glowGlsl: PipelineGlsl = { vertex, fragment };
