/**
 * GLSL for `poseAt(slot)`, which is x, y and angle, and `scaleAt(slot)`, both interpolated between the last two steps.
 * `Poses` feeds it.
 */
export const poseGlsl = /* glsl */ `
uniform highp usampler2D uPoses0, uPoses1;
uniform vec3 uInterpolation; // which texture is the newer, the share of the step to show, and the snap distance

const float TAU = 6.283185307179586;

float shortWay(float angle) { return angle - TAU * round(angle / TAU); }

vec3 poseAt(int slot) {
  vec3 first = uintBitsToFloat(texelFetch(uPoses0, texelAt(slot), 0).xyz);
  vec3 second = uintBitsToFloat(texelFetch(uPoses1, texelAt(slot), 0).xyz);
  bvec3 isSwapped = bvec3(uInterpolation.x);
  vec3 newer = mix(first, second, isSwapped);
  vec3 move = newer - mix(second, first, isSwapped);
  move = vec3(shortMove(move.xy), shortWay(move.z));
  bool isSmooth = dot(move.xy, move.xy) < uInterpolation.z * uInterpolation.z;
  vec3 pose = isSmooth ? newer - move * (1.0 - uInterpolation.y) : newer;
  // A GPU's sine is accurate only near zero.
  return vec3(pose.xy, shortWay(pose.z));
}

#ifdef SCALES
uniform highp usampler2D uScales;

vec2 scaleAt(int slot) {
  vec4 steps = uintBitsToFloat(texelFetch(uScales, texelAt(slot), 0));
  return mix(steps.xy, steps.zw, uInterpolation.y);
}
#else
vec2 scaleAt(int slot) { return vec2(1.0); }
#endif

// A scale's size along each axis, safe to divide by.
vec2 stretchOf(vec2 scale) { return max(abs(scale), 1e-6); }`;

/** GLSL for `anchoredPoseAt(slot)`: the pose of an entity's shape, which its `Anchor` moves. `Anchors` feeds it. */
export const anchorGlsl = /* glsl */ `
uniform highp usampler2D uAnchors;

vec3 anchoredPoseAt(int slot) {
  vec3 pose = poseAt(slot);
  vec3 anchor = uintBitsToFloat(texelFetch(uAnchors, texelAt(slot), 0).xyz);
  float angle = anchor.z > 0.0 ? pose.z : 0.0;
  return vec3(pose.xy + mat2(cos(angle), sin(angle), -sin(angle), cos(angle)) * (anchor.xy * scaleAt(slot)), pose.z);
}`;
