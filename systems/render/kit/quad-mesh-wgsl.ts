// The WGSL version of quad-mesh-glsl.ts, which has the explanations.

import { GpuProgram } from 'pixi.js';
import { containerWgsl, fetchWgsl, wgslBindings } from '../quads/wgsl-bindings.ts';
import { wrapWgsl } from '../wrapping/wrap-wgsl.ts';
import type { QuadMeshOptions, QuadShader } from './quad-mesh-options.ts';

const library = /* wgsl */ `
struct Corner { center: vec2f, offset: vec2f, reach: f32 }

fn fetchFloats(records: texture_2d<u32>, index: i32) -> vec4f { return bitcast<vec4f>(fetch(records, index)); }

fn meshToClip() -> mat3x3f {
  return globalUniforms.uProjectionMatrix * globalUniforms.uWorldTransformMatrix * localUniforms.uTransformMatrix;
}
fn pixelsPerUnit() -> f32 { return length(meshToClip()[0].xy * globalUniforms.uResolution) / 2.0; }`;

const plainMain = /* wgsl */ `
  let corner = cornerOf(i32(vertex >> 2u), vec2f(vec2u(vertex & 1u, (vertex >> 1u) & 1u)));
  v.position = vec4f((meshToClip() * vec3f(corner.center + corner.offset, 1.0)).xy, 0.0, 1.0);`;

const wrappingMain = /* wgsl */ `
  let corner = cornerOf(i32(vertex >> 4u), vec2f(vec2u(vertex & 1u, (vertex >> 1u) & 1u)));
  let area = wrapUniforms.uWrapArea;
  let toLayer = mat2x2f(meshUniforms.uToLayer.xy, meshUniforms.uToLayer.zw);
  let fromLayer = mat2x2f(meshUniforms.uFromLayer.xy, meshUniforms.uFromLayer.zw);
  let center = toLayer * corner.center + meshUniforms.uPlace.xy;
  let laps = floor(inAreas(center - area.xy));
  let fromMiddle = center - area.xy - area.zw * (laps + 0.5);
  let reach = corner.reach * meshUniforms.uPlace.z + wrapUniforms.uWrapMargin;
  let crosses = step(area.zw / 2.0, abs(fromMiddle) + reach) * sign(area.zw);
  let isCopy = vec2f(vec2u((vertex >> 2u) & 1u, (vertex >> 3u) & 1u));
  let copy = isCopy * (1.0 - 2.0 * step(vec2f(0.0), fromMiddle)) - laps;
  _ = placeCopy(center + toLayer * corner.offset, copy);
  let point = corner.center + fromLayer * (copy * area.zw) + corner.offset;
  v.position = vec4f(select(vec2f(2.0), (meshToClip() * vec3f(point, 1.0)).xy, all(isCopy <= crosses)), 0.0, 1.0);`;

const wgslType = (size: number): string => (size > 1 ? `vec${size}f` : 'f32');

/** The WebGPU program for a `QuadMesh`. Its varyings and uniforms are module variables, named as in GLSL. */
export function quadMeshGpuProgram(
  { varyings = {}, uniforms = {} }: QuadMeshOptions,
  wgsl: QuadShader,
  wraps: boolean,
  resources: Record<string, unknown>,
): GpuProgram {
  const wrap = wraps ? wrapWgsl.wrapping : wrapWgsl.plain;
  const passed = Object.entries(varyings).map(([name, type]) => ({
    name,
    declaration: `${name}: ${wgslType(Number(type.at(-1)))}`,
    attribute: type.startsWith('flat') ? '@interpolate(flat) ' : '',
  }));
  const members = [...wrap.varyings, ...passed.map(({ attribute, declaration }) => attribute + declaration)];
  const variables = Object.entries(uniforms)
    .map(([name, value]) => `${name}: ${wgslType([value].flat().length)}`)
    .concat(passed.map(({ declaration }) => declaration));
  const readUniforms = Object.keys(uniforms).map((name) => `${name} = meshUniforms.${name};`);
  const source = [
    'struct Varyings { @builtin(position) position: vec4f,',
    ...members.map((member, location) => `@location(${location}) ${member},`),
    '}',
    ...['v: Varyings', ...variables].map((variable) => `var<private> ${variable};`),
    ...[containerWgsl, wgslBindings(resources), fetchWgsl, library, wrap.vertex, wrap.fragment],
    ...[wgsl.vertex, wgsl.fragment],
    '@vertex fn vertexMain(@builtin(vertex_index) vertex: u32) -> Varyings {',
    ...readUniforms,
    wraps ? wrappingMain : plainMain,
    ...passed.map(({ name }) => `v.${name} = ${name};`),
    'return v; }',
    '@fragment fn fragmentMain(varyings: Varyings) -> @location(0) vec4f { v = varyings;',
    ...readUniforms,
    ...passed.map(({ name }) => `${name} = v.${name};`),
    'return clipped(colorOf() * tint()); }',
  ].join('\n');
  return GpuProgram.from({
    name: 'bolide-quad-mesh',
    vertex: { source, entryPoint: 'vertexMain' },
    fragment: { source, entryPoint: 'fragmentMain' },
  });
}
