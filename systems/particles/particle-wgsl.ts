// The twin of particle-glsl.ts, which has the explanations.

import type { QuadShader } from '../render/index.ts';
import { DETAIL_UNITS, SHAPE, SHAPE_BITS } from './particle-records.ts';

const placeImage = /* wgsl */ `
  let point = (uFrame.xy + uFrame.zw * corner) * size;
  let reach = length(abs(uFrame.xy) + uFrame.zw) * size;
  vPoint = uOrigin + uAxes.xy * corner.x + uAxes.zw * corner.y;`;

const placeShape = /* wgsl */ `
  let pixels = pixelsPerUnit();
  let isThin = shape == ${SHAPE.line} || shape == ${SHAPE.ring};
  let radius = select(size, detail, isThin) / 2.0;
  var spine = select(0.0, size / 2.0, isThin);
  let speed = length(velocity);
  if (shape == ${SHAPE.streak} && speed > 0.0) {
    turn = velocity / speed;
    spine = speed * min(detail, age) / 2.0;
    centre -= turn * spine;
  }
  let extent = vec2f(spine, select(0.0, spine, shape == ${SHAPE.ring})) + radius + 0.5 / pixels;
  let point = (corner * 2.0 - 1.0) * extent;
  let reach = length(extent);
  vPoint = point * pixels;
  vForm = vec4f(f32(shape), radius * pixels, spine * pixels, detail);`;

const vertex = (place: string): string => /* wgsl */ `
fn cornerOf(quad: i32, corner: vec2f) -> Corner {
  let start = fetchFloats(uParticles, quad * 4);
  let course = fetchFloats(uParticles, quad * 4 + 1);
  let growth = fetchFloats(uParticles, quad * 4 + 2);
  let look = fetch(uParticles, quad * 4 + 3);
  let age = uTime - course.x;
  let progress = saturate(age / max(course.y, 1e-9));

  let k = course.z * age;
  let falling = select((k - 1.0 + exp(-k)) / max(k * k, 1e-9), 0.5 - k / 6.0 + k * k / 24.0, k < 0.1);
  let coasting = 1.0 - k * falling;
  var centre = start.xy + (start.zw * coasting + growth.xy * falling * age) * age;
  let velocity = start.zw * exp(-k) + growth.xy * coasting * age;

  let shape = i32(look.w & ${(1 << SHAPE_BITS) - 1}u);
  let detail = f32(look.w >> ${SHAPE_BITS}u) / ${DETAIL_UNITS}.0;
  let size = mix(growth.z, growth.w, progress);
  let angle = (course.w + bitcast<f32>(look.z) * age) % 6.2831853;
  var turn = vec2f(cos(angle), sin(angle));
  ${place}
  let color = mix(unpack4x8unorm(look.x), unpack4x8unorm(look.y), progress);
  vColor = vec4f(color.bgr * color.a, color.a);
  let shows = f32(age > -1e-4 && age < course.y);
  return Corner(centre, mat2x2f(turn.x, turn.y, -turn.y, turn.x) * point * shows, reach);
}`;

const shadeImage = /* wgsl */ `
fn shade() -> vec4f {
  let color = textureSample(uImage, uImageSampler, clamp(vPoint, uRange.xy, uRange.zw));
  return vec4f(color.rgb * mix(1.0, color.a, uIsStraight), color.a);
}`;

const shadeShape = /* wgsl */ `
fn shade() -> vec4f {
  let shape = i32(vForm.x);
  var radius = vForm.y;
  var away = length(vec2f(max(abs(vPoint.x) - vForm.z, 0.0), vPoint.y));
  if (shape == ${SHAPE.ring}) { away = abs(length(vPoint) - vForm.z); }
  if (shape == ${SHAPE.polygon}) {
    let wedge = 6.2831853 / vForm.w;
    away *= cos((fract(atan2(vPoint.y, vPoint.x + 1e-6) / wedge) - 0.5) * wedge);
    radius *= cos(wedge / 2.0);
  }
  var cover = clamp(radius + 0.5 - away, 0.0, min(1.0, 2.0 * radius));
  if (shape == ${SHAPE.dot}) { cover *= 1.0 - smoothstep(0.0, radius + 0.5, away); }
  if (shape == ${SHAPE.streak}) { cover *= saturate(1.0 + (vPoint.x - vForm.z) / (2.0 * (vForm.z + radius) + 0.5)); }
  return vec4f(cover);
}`;

/** The shader for WebGPU. */
export const particleWgsl = (isTextured: boolean): QuadShader => ({
  vertex: vertex(isTextured ? placeImage : placeShape),
  fragment: `${isTextured ? shadeImage : shadeShape}\nfn colorOf() -> vec4f { return shade() * vColor; }`,
});
