/**
 * GLSL for `poseAt(slot)`, which is x, y and angle, and `scaleAt(slot)`, both blended between the last two steps.
 * `Poses.resources` feeds it.
 */
export const poseGlsl = /* glsl */ `
uniform highp usampler2D uX0, uY0, uAngle0, uX1, uY1, uAngle1;
uniform vec3 uOlder, uNewer; // for each of x, y and angle: texture 0 or 1
uniform float uBlend, uSnapDistance;

const float TAU = 6.283185307179586;

float shortWay(float angle) { return angle - TAU * round(angle / TAU); }

vec3 fetchPose(highp usampler2D x, highp usampler2D y, highp usampler2D angle, ivec2 at) {
  return uintBitsToFloat(uvec3(texelFetch(x, at, 0).r, texelFetch(y, at, 0).r, texelFetch(angle, at, 0).r));
}

vec3 poseAt(int slot) {
  ivec2 at = texelAt(slot);
  vec3 first = fetchPose(uX0, uY0, uAngle0, at);
  vec3 second = fetchPose(uX1, uY1, uAngle1, at);
  vec3 newer = mix(first, second, bvec3(uNewer));
  vec3 move = newer - mix(first, second, bvec3(uOlder));
  move = vec3(shortMove(move.xy), shortWay(move.z));
  vec3 pose = dot(move.xy, move.xy) < uSnapDistance * uSnapDistance ? newer - move * (1.0 - uBlend) : newer;
  // A GPU's sine is accurate only near zero.
  return vec3(pose.xy, shortWay(pose.z));
}

#ifdef SCALES
uniform highp usampler2D uScales;

vec2 scaleAt(int slot) {
  vec4 steps = uintBitsToFloat(texelFetch(uScales, texelAt(slot), 0));
  return mix(steps.xy, steps.zw, uBlend);
}
#else
vec2 scaleAt(int slot) { return vec2(1.0); }
#endif

// A scale's size along each axis, safe to divide by.
vec2 stretchOf(vec2 scale) { return max(abs(scale), 1e-6); }`;
