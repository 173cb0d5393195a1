import type { KindGlsl } from '../kinds/kind.ts';
import { PIECE_TEXELS } from '../outlines/tessellate.ts';

// Every point of an edge sheds light that falls off as (1 - d²)², with d in radii. A quad for each edge integrates
// that along the edge, in closed form, so the edges' light adds up to a blur of the outline with no seam at corners.

const vertex = /* glsl */ `
uniform highp usampler2D uHalos, uHaloEdges;

out vec3 vHalo; // in radii: along the edge from its start, along it from its end, and across it
flat out vec4 vHaloColor;

vec2 haloCorner(Quad quad, vec3 pose, float pixels) {
  uvec4 record = texelFetch(uHalos, texelAt(quad.slot), 0);
  int piece = int(record.x >> 1) + quad.piece * ${PIECE_TEXELS};
  vec2 scale = scaleAt(quad.slot);
  vec4 ends = uintBitsToFloat(texelFetch(uHaloEdges, texelAt(piece), 0)) * scale.xyxy;
  float perimeter = uintBitsToFloat(texelFetch(uHaloEdges, texelAt(piece + 1), 0).x);
  vec2 glow = uintBitsToFloat(record.yz);
  vec2 stretch = stretchOf(scale);
  float radius = glow.x * min(stretch.x, stretch.y);
  float span = max(distance(ends.xy, ends.zw), 1e-9);
  vec2 along = (ends.zw - ends.xy) / span;
  vec2 side = vec2(quad.corner * 2 - 1);
  vec2 point = (quad.corner.x == 0 ? ends.xy : ends.zw) + mat2(along, -along.y, along.x) * side * radius;

  vHalo = vec3(side.x + vec2(quad.corner.x, quad.corner.x - 1) * span / radius, side.y);
  // A shape much smaller than its halo has little edge to shine with, and makes up for it.
  vHaloColor = premultiplied(record.w) * tint() * glow.y * max(1.0, 1.5 * glow.x / perimeter);
  float angle = (record.x & 1u) == 1u ? pose.z : 0.0;
  return pose.xy + mat2(cos(angle), sin(angle), -sin(angle), cos(angle)) * point;
}`;

const fragment = /* glsl */ `
in vec3 vHalo;
flat in vec4 vHaloColor;

// Two halos at once, of the full radius (x and y) and a bright core (z and w). On a long edge they add up to 1.
vec4 haloColor() {
  const vec4 RADII = vec4(1.0, 1.0, 2.5, 2.5);
  vec4 chord = max(1.0 - vHalo.z * vHalo.z * RADII * RADII, 0.0);
  vec4 reach = sqrt(chord);
  vec4 t = clamp(vHalo.xyxy * RADII, -reach, reach);
  vec4 integral = t * (chord * chord + t * t * (t * t / 5.0 - chord * 2.0 / 3.0));
  return min(vHaloColor * dot(integral, vec4(0.42, -0.42, 0.52, -0.52)), vHaloColor / max(vHaloColor.a, 1e-6));
}`;

/** Shades the soft light round each edge of a shape. */
export const haloGlsl: KindGlsl = { vertex, fragment };
