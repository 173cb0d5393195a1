/** The twin of `poseGlsl`. */
export const poseWgsl = /* wgsl */ `
const TAU = 6.283185307179586;

fn shortWay(angle: f32) -> f32 { return angle - TAU * round(angle / TAU); }

fn poseAt(slot: i32) -> vec3f {
  let first = bitcast<vec3f>(vec3u(fetch(uX0, slot).r, fetch(uY0, slot).r, fetch(uAngle0, slot).r));
  let second = bitcast<vec3f>(vec3u(fetch(uX1, slot).r, fetch(uY1, slot).r, fetch(uAngle1, slot).r));
  let newer = select(first, second, vec3<bool>(poseUniforms.uNewer));
  let whole = newer - select(first, second, vec3<bool>(poseUniforms.uOlder));
  let moved = vec3f(shortMove(whole.xy), shortWay(whole.z));
  let isBlended = dot(moved.xy, moved.xy) < poseUniforms.uSnapDistance * poseUniforms.uSnapDistance;
  let pose = select(newer, newer - moved * (1.0 - poseUniforms.uBlend), isBlended);
  return vec3f(pose.xy, shortWay(pose.z));
}

fn scaleAt(slot: i32) -> vec2f {
  if (!SCALES) { return vec2f(1.0); }
  let steps = bitcast<vec4f>(fetch(uScales, slot));
  return mix(steps.xy, steps.zw, poseUniforms.uBlend);
}

fn stretchOf(scale: vec2f) -> vec2f { return max(abs(scale), vec2f(1e-6)); }`;
