import { GpuProgram } from 'pixi.js';
import { ROW_BITS } from '../render/for-plugins.ts';
import { containerWgsl, wgslBindings, wrapWgsl } from '../render/for-plugins-wgsl.ts';
import { DETAIL_UNITS, SHAPE, SHAPE_BITS } from './particle-records.ts';

const { wrapping } = wrapWgsl;

const vertex = /* wgsl */ `
struct Varyings {
  @builtin(position) position: vec4f,
  @location(0) point: vec2f,
  @location(1) @interpolate(flat) form: vec4f,
  @location(2) @interpolate(flat) color: vec4f,
  @location(3) ${wrapping.varyings[0]},
}
var<private> v: Varyings;

fn texelOf(index: i32) -> vec4u {
  return textureLoad(uParticles, vec2i(index & ${(1 << ROW_BITS) - 1}, index >> ${ROW_BITS}), 0);
}

@vertex fn vertexMain(@builtin(vertex_index) vertex: u32) -> Varyings {
  let quad = i32(vertex >> 2u);
  let texel = (quad >> u32(batch.uCopyBits)) * 4;
  let start = bitcast<vec4f>(texelOf(texel));
  let course = bitcast<vec4f>(texelOf(texel + 1));
  let growth = bitcast<vec4f>(texelOf(texel + 2));
  let look = texelOf(texel + 3);
  let age = batch.uTime - course.x;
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
  let toClip = globalUniforms.uProjectionMatrix * globalUniforms.uWorldTransformMatrix * localUniforms.uTransformMatrix;
  let corner = vec2f(vec2u(vertex & 1u, (vertex >> 1u) & 1u));
  var point = (batch.uFrame.xy + batch.uFrame.zw * corner) * size;
  var reach = length(abs(batch.uFrame.xy) + batch.uFrame.zw) * size;
  v.point = batch.uOrigin + batch.uAxes.xy * corner.x + batch.uAxes.zw * corner.y;
  if (!TEXTURED) {
    let pixels = length(toClip[0].xy * globalUniforms.uResolution) / 2.0;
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
    point = (corner * 2.0 - 1.0) * extent;
    reach = length(extent);
    v.point = point * pixels;
    v.form = vec4f(f32(shape), radius * pixels, spine * pixels, detail);
  }
  let color = mix(unpack4x8unorm(look.x), unpack4x8unorm(look.y), progress);
  v.color = vec4f(color.bgr * color.a, color.a) * tint();

  let area = wrapUniforms.uWrapArea;
  centre -= area.zw * floor(inAreas(centre - area.xy));
  let fromMiddle = centre - area.xy - area.zw / 2.0;
  let isCopy = vec2f(vec2i(quad, quad >> 1) & vec2i(i32(batch.uCopyBits) >> 1));
  let crosses = step(area.zw / 2.0, abs(fromMiddle) + reach) * sign(area.zw);
  let shows = age > -1e-4 && age < course.y && all(isCopy <= crosses);
  let copy = isCopy * (1.0 - 2.0 * step(vec2f(0.0), fromMiddle));
  point = placeCopy(centre + mat2x2f(turn.x, turn.y, -turn.y, turn.x) * point, copy);
  v.position = vec4f(select(vec2f(2.0), (toClip * vec3f(point, 1.0)).xy, shows), 0.0, 1.0);
  return v;
}`;

const shadeImage = /* wgsl */ `
fn shade() -> vec4f {
  let color = textureSample(uImage, uSampler, v.point);
  return vec4f(color.rgb * mix(1.0, color.a, batch.uIsStraight), color.a);
}`;

const shadeShape = /* wgsl */ `
fn shade() -> vec4f {
  let shape = i32(v.form.x);
  var radius = v.form.y;
  var away = length(vec2f(max(abs(v.point.x) - v.form.z, 0.0), v.point.y));
  if (shape == ${SHAPE.ring}) { away = abs(length(v.point) - v.form.z); }
  if (shape == ${SHAPE.polygon}) {
    let wedge = 6.2831853 / v.form.w;
    away *= cos((fract(atan2(v.point.y, v.point.x + 1e-6) / wedge) - 0.5) * wedge);
    radius *= cos(wedge / 2.0);
  }
  var cover = clamp(radius + 0.5 - away, 0.0, min(1.0, 2.0 * radius));
  if (shape == ${SHAPE.dot}) { cover *= 1.0 - smoothstep(0.0, radius + 0.5, away); }
  if (shape == ${SHAPE.streak}) { cover *= saturate(1.0 + (v.point.x - v.form.z) / (2.0 * (v.form.z + radius) + 0.5)); }
  return vec4f(cover);
}`;

const fragment = /* wgsl */ `
@fragment fn fragmentMain(varyings: Varyings) -> @location(0) vec4f {
  v = varyings;
  return clipped(shade() * v.color);
}`;

/** The twin of `particleGlProgram`, which has the explanations. */
export function particleGpuProgram(isTextured: boolean, resources: Record<string, unknown>): GpuProgram {
  const source = [
    `const TEXTURED = ${isTextured};`,
    containerWgsl,
    wgslBindings(resources),
    wrapping.vertex,
    vertex,
    wrapping.fragment,
    isTextured ? shadeImage : shadeShape,
    fragment,
  ].join('\n');
  return GpuProgram.from({
    name: 'bolide-particles',
    vertex: { source, entryPoint: 'vertexMain' },
    fragment: { source, entryPoint: 'fragmentMain' },
  });
}
