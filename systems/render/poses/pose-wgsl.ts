/** The WGSL version of `poseGlsl`. */
export const poseWgsl = /* wgsl */ `
const TAU = 6.283185307179586;

fn shortWay(angle: f32) -> f32 { return angle - TAU * round(angle / TAU); }

fn poseAt(slot: i32) -> vec3f {
  let interpolation = batchUniforms.uInterpolation;
  let first = bitcast<vec3f>(fetch(uPoses0, slot).xyz);
  let second = bitcast<vec3f>(fetch(uPoses1, slot).xyz);
  let isSwapped = interpolation.x != 0.0;
  let newer = select(first, second, isSwapped);
  let whole = newer - select(second, first, isSwapped);
  let moved = vec3f(shortMove(whole.xy), shortWay(whole.z));
  let isSmooth = dot(moved.xy, moved.xy) < interpolation.z * interpolation.z;
  let pose = select(newer, newer - moved * (1.0 - interpolation.y), isSmooth);
  return vec3f(pose.xy, shortWay(pose.z));
}

fn scaleAt(slot: i32) -> vec2f {
  if (!SCALES) { return vec2f(1.0); }
  let steps = bitcast<vec4f>(fetch(uScales, slot));
  return mix(steps.xy, steps.zw, batchUniforms.uInterpolation.y);
}

fn stretchOf(scale: vec2f) -> vec2f { return max(abs(scale), vec2f(1e-6)); }`;

/** The WGSL version of `anchorGlsl`. */
export const anchorWgsl = /* wgsl */ `
fn anchoredPoseAt(slot: i32) -> vec3f {
  let pose = poseAt(slot);
  let anchor = bitcast<vec3f>(fetch(uAnchors, slot).xyz);
  let angle = select(0.0, pose.z, anchor.z > 0.0);
  return vec3f(pose.xy + mat2x2f(cos(angle), sin(angle), -sin(angle), cos(angle)) * (anchor.xy * scaleAt(slot)), pose.z);
}`;
