import { GlProgram } from 'pixi.js';
import { containerGlsl, dataTextureGlsl, HEADER, wrapGlsl } from '../render/for-plugins.ts';
import { DETAIL_UNITS, SHAPE, SHAPE_BITS } from './particle-records.ts';

const vertex = /* glsl */ `
uniform highp usampler2D uParticles;
uniform float uTime;
uniform float uCopyBits; // 2 where the world wraps: a particle then has four quads, for the copies across a corner
uniform vec4 uFrame, uAxes; // a texture's rectangle for a size of 1; how far its top and its side run in the image
uniform vec2 uOrigin; // its first corner in the image

out vec2 vPoint; // screen pixels from the centre, or a place in the image
flat out vec4 vForm; // shape, radius, half the length of a straight or round spine, sides
flat out vec4 vColor;

vec4 unpacked(uint argb) { return vec4((uvec4(argb) >> uvec4(16, 8, 0, 24)) & 255u) / 255.0; }

void main() {
  int quad = gl_VertexID >> 2;
  int texel = (quad >> int(uCopyBits)) * 4;
  vec4 start = uintBitsToFloat(texelFetch(uParticles, texelAt(texel), 0));
  vec4 course = uintBitsToFloat(texelFetch(uParticles, texelAt(texel + 1), 0));
  vec4 growth = uintBitsToFloat(texelFetch(uParticles, texelAt(texel + 2), 0));
  uvec4 look = texelFetch(uParticles, texelAt(texel + 3), 0);
  float age = uTime - course.x;
  float progress = clamp(age / max(course.y, 1e-9), 0.0, 1.0);

  // The exact path under drag and gravity. For little drag, series stand in for quotients that would lose all digits.
  float k = course.z * age;
  float falling = k < 0.1 ? 0.5 - k / 6.0 + k * k / 24.0 : (k - 1.0 + exp(-k)) / (k * k);
  float coasting = 1.0 - k * falling;
  vec2 centre = start.xy + (start.zw * coasting + growth.xy * falling * age) * age;
  vec2 velocity = start.zw * exp(-k) + growth.xy * coasting * age;

  int shape = int(look.w & ${(1 << SHAPE_BITS) - 1}u);
  float detail = float(look.w >> ${SHAPE_BITS}) / ${DETAIL_UNITS}.0;
  float size = mix(growth.z, growth.w, progress);
  float angle = mod(course.w + uintBitsToFloat(look.z) * age, 6.2831853);
  vec2 turn = vec2(cos(angle), sin(angle));
  mat3 toClip = uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix;
  vec2 corner = vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1);
#ifdef TEXTURED
  vec2 point = (uFrame.xy + uFrame.zw * corner) * size;
  float reach = length(abs(uFrame.xy) + uFrame.zw) * size;
  vPoint = uOrigin + uAxes.xy * corner.x + uAxes.zw * corner.y;
#else
  float pixels = length(toClip[0].xy * uResolution) / 2.0;
  bool isThin = shape == ${SHAPE.line} || shape == ${SHAPE.ring};
  float radius = (isThin ? detail : size) / 2.0;
  float spine = isThin ? size / 2.0 : 0.0;
  float speed = length(velocity);
  if (shape == ${SHAPE.streak} && speed > 0.0) {
    turn = velocity / speed;
    spine = speed * min(detail, age) / 2.0;
    centre -= turn * spine;
  }
  vec2 extent = vec2(spine, shape == ${SHAPE.ring} ? spine : 0.0) + radius + 0.5 / pixels;
  vec2 point = (corner * 2.0 - 1.0) * extent;
  float reach = length(extent);
  vPoint = point * pixels;
  vForm = vec4(shape, radius * pixels, spine * pixels, detail);
#endif
  vec4 color = mix(unpacked(look.x), unpacked(look.y), progress);
  vColor = vec4(color.rgb * color.a, color.a) * tint();

  centre -= uWrapArea.zw * floor(inAreas(centre - uWrapArea.xy));
  vec2 fromMiddle = centre - uWrapArea.xy - uWrapArea.zw / 2.0;
  vec2 isCopy = vec2(ivec2(quad, quad >> 1) & (int(uCopyBits) >> 1));
  vec2 crosses = step(uWrapArea.zw / 2.0, abs(fromMiddle) + reach) * sign(uWrapArea.zw);
  bool shows = age > -1e-4 && age < course.y && all(lessThanEqual(isCopy, crosses));
  point = placeCopy(centre + mat2(turn, -turn.y, turn.x) * point, isCopy * (1.0 - 2.0 * step(0.0, fromMiddle)));
  gl_Position = shows ? vec4((toClip * vec3(point, 1.0)).xy, 0.0, 1.0) : vec4(2.0, 2.0, 0.0, 1.0);
}`;

const fragment = /* glsl */ `
in vec2 vPoint;
flat in vec4 vForm, vColor;
out vec4 finalColor;

#ifdef TEXTURED
uniform sampler2D uImage;
uniform float uIsStraight;

vec4 shade() {
  vec4 color = texture(uImage, vPoint);
  return vec4(color.rgb * mix(1.0, color.a, uIsStraight), color.a);
}
#else
vec4 shade() {
  int shape = int(vForm.x);
  float radius = vForm.y;
  float away = length(vec2(max(abs(vPoint.x) - vForm.z, 0.0), vPoint.y));
  if (shape == ${SHAPE.ring}) away = abs(length(vPoint) - vForm.z);
  if (shape == ${SHAPE.polygon}) {
    float wedge = 6.2831853 / vForm.w;
    away *= cos(mod(atan(vPoint.y, vPoint.x + 1e-6), wedge) - wedge / 2.0);
    radius *= cos(wedge / 2.0);
  }
  float cover = clamp(radius + 0.5 - away, 0.0, min(1.0, 2.0 * radius));
  if (shape == ${SHAPE.dot}) cover *= 1.0 - smoothstep(0.0, radius + 0.5, away);
  if (shape == ${SHAPE.streak}) cover *= clamp(1.0 + (vPoint.x - vForm.z) / (2.0 * (vForm.z + radius) + 0.5), 0.0, 1.0);
  return vec4(cover);
}
#endif

void main() { finalColor = clipped(shade() * vColor); }`;

/** The WebGL program for a batch. It reads what `ParticleRecords` wrote. */
export function particleGlProgram(isTextured: boolean): GlProgram {
  const header = `${HEADER}\n${isTextured ? '#define TEXTURED' : ''}`;
  const { wrapping } = wrapGlsl;
  return GlProgram.from({
    name: 'bolide-particles',
    vertex: [header, dataTextureGlsl, containerGlsl, wrapping.vertex, vertex].join('\n'),
    fragment: [header, wrapping.fragment, fragment].join('\n'),
  });
}
