import type { QuadShader } from '../render/index.ts';
import { DETAIL_UNITS, SHAPE, SHAPE_BITS } from './particle-records.ts';

const vertex = /* glsl */ `
vec4 unpacked(uint argb) { return vec4((uvec4(argb) >> uvec4(16, 8, 0, 24)) & 255u) / 255.0; }

Corner cornerOf(int quad, vec2 corner) {
  vec4 start = fetchFloats(uParticles, quad * 4);
  vec4 course = fetchFloats(uParticles, quad * 4 + 1);
  vec4 growth = fetchFloats(uParticles, quad * 4 + 2);
  uvec4 look = fetch(uParticles, quad * 4 + 3);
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
#ifdef TEXTURED
  vec2 point = (uFrame.xy + uFrame.zw * corner) * size;
  float reach = length(abs(uFrame.xy) + uFrame.zw) * size;
  vPoint = uOrigin + uAxes.xy * corner.x + uAxes.zw * corner.y;
#else
  float pixels = pixelsPerUnit();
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
  vColor = vec4(color.rgb * color.a, color.a);
  float shows = float(age > -1e-4 && age < course.y);
  return Corner(centre, mat2(turn, -turn.y, turn.x) * point * shows, reach);
}`;

const fragment = /* glsl */ `
#ifdef TEXTURED
vec4 shade() {
  vec4 color = texture(uImage, clamp(vPoint, uRange.xy, uRange.zw));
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

vec4 colorOf() { return shade() * vColor; }`;

/** The shader for WebGL. It reads what `ParticleRecords` wrote. */
export function particleGlsl(isTextured: boolean): QuadShader {
  const header = isTextured ? '#define TEXTURED' : '';
  return { vertex: header + vertex, fragment: header + fragment };
}
