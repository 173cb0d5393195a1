// Quad n joins point n to point n + 1. Neighbours compute the same corners, so a strip has no seam and no overlap.
// `vAcross` is the distance from the middle line, and half the width, in screen pixels.

import type { QuadMeshOptions } from '../render/index.ts';
import { JOINED, MITRE_LIMIT } from './strip-records.ts';

const glsl = {
  vertex: /* glsl */ `
vec4 colorIn(uint argb) { return vec4((uvec4(argb) >> uvec4(16, 8, 0, 24)) & 255u) / 255.0; }

Corner cornerOf(int quad, vec2 corner) {
  uvec4 look = fetch(uPoints, 2 * quad + 1);
  if ((look.w & ${JOINED}u) == 0u) return Corner(vec2(0.0), vec2(0.0), 0.0);
  uvec4 nextLook = fetch(uPoints, 2 * quad + 3);
  vec4 start = fetchFloats(uPoints, 2 * quad);
  vec4 end = fetchFloats(uPoints, 2 * quad + 2);
  float pixels = pixelsPerUnit();
  float widest = max(uintBitsToFloat(look.x), uintBitsToFloat(nextLook.x)) + 1.0 / pixels;
  vec4 point = corner.x > 0.5 ? end : start;
  if (corner.x > 0.5) look = nextLook;

  float halfWidth = uintBitsToFloat(look.x) * pixels;
  vAcross = vec2((corner.y * 2.0 - 1.0) * (halfWidth + 0.5), halfWidth);
  vSoftness = float((look.w >> 16) & 255u) / 255.0;
  vColor = mix(colorIn(look.y), colorIn(look.z), float(look.w & 65535u) / 65535.0);
  vec2 centre = (start.xy + end.xy) / 2.0;
  float reach = distance(start.xy, centre) + ${MITRE_LIMIT}.0 * widest;
  return Corner(centre, point.xy - centre + point.zw * vAcross.x / pixels, reach);
}`,
  fragment: /* glsl */ `
vec4 colorOf() {
  float depth = (vAcross.y + 0.5 - abs(vAcross.x)) / (1.0 + vSoftness * vAcross.y);
  return vec4(vColor.rgb, 1.0) * vColor.a * clamp(depth, 0.0, min(1.0, 2.0 * vAcross.y));
}`,
};

const wgsl = {
  vertex: /* wgsl */ `
fn colorIn(argb: u32) -> vec4f { return unpack4x8unorm(argb).bgra; }

fn cornerOf(quad: i32, corner: vec2f) -> Corner {
  var look = fetch(uPoints, 2 * quad + 1);
  if ((look.w & ${JOINED}u) == 0u) { return Corner(vec2f(0.0), vec2f(0.0), 0.0); }
  let nextLook = fetch(uPoints, 2 * quad + 3);
  let start = fetchFloats(uPoints, 2 * quad);
  let end = fetchFloats(uPoints, 2 * quad + 2);
  let pixels = pixelsPerUnit();
  let widest = max(bitcast<f32>(look.x), bitcast<f32>(nextLook.x)) + 1.0 / pixels;
  let point = select(start, end, corner.x > 0.5);
  look = select(look, nextLook, corner.x > 0.5);

  let halfWidth = bitcast<f32>(look.x) * pixels;
  vAcross = vec2f((corner.y * 2.0 - 1.0) * (halfWidth + 0.5), halfWidth);
  vSoftness = f32((look.w >> 16u) & 255u) / 255.0;
  vColor = mix(colorIn(look.y), colorIn(look.z), f32(look.w & 65535u) / 65535.0);
  let centre = (start.xy + end.xy) / 2.0;
  let reach = distance(start.xy, centre) + ${MITRE_LIMIT}.0 * widest;
  return Corner(centre, point.xy - centre + point.zw * vAcross.x / pixels, reach);
}`,
  fragment: /* wgsl */ `
fn colorOf() -> vec4f {
  let depth = (vAcross.y + 0.5 - abs(vAcross.x)) / (1.0 + vSoftness * vAcross.y);
  return vec4f(vColor.rgb, 1.0) * vColor.a * clamp(depth, 0.0, min(1.0, 2.0 * vAcross.y));
}`,
};

/** What draws the points of a `StripRecords`, given as the texture `uPoints`. */
export const STRIP_SHADERS: QuadMeshOptions = {
  glsl,
  wgsl,
  space: 'layer',
  varyings: { vAcross: 'vec2', vSoftness: 'flat float', vColor: 'vec4' },
};
