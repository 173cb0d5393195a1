import { TextureSource, TextureStyle, UniformGroup } from 'pixi.js';
import { ROW_BITS } from '../data-texture.ts';

/** Pixi binds its own uniforms to groups 0 and 1. */
export const OWN_GROUP = 2;

/** Pixi fills these for every mesh, and finds them by name. */
export const containerWgsl = /* wgsl */ `
struct GlobalUniforms {
  uProjectionMatrix: mat3x3<f32>,
  uWorldTransformMatrix: mat3x3<f32>,
  uWorldColorAlpha: vec4<f32>,
  uResolution: vec2<f32>,
}
struct LocalUniforms { uTransformMatrix: mat3x3<f32>, uColor: vec4<f32>, uRound: f32 }
@group(0) @binding(0) var<uniform> globalUniforms: GlobalUniforms;
@group(1) @binding(0) var<uniform> localUniforms: LocalUniforms;

fn tint() -> vec4f { return globalUniforms.uWorldColorAlpha * localUniforms.uColor; }`;

/** WGSL for reading a `DataTexture`'s texel by its index. */
export const fetchWgsl = /* wgsl */ `
fn fetch(records: texture_2d<u32>, index: i32) -> vec4u {
  return textureLoad(records, vec2i(index & ${(1 << ROW_BITS) - 1}, index >> ${ROW_BITS}), 0);
}`;

/** WGSL that declares each of a shader's resources under its own name. */
export function wgslBindings(resources: Record<string, unknown>): string {
  const declare = ([name, resource]: [string, unknown], binding: number): string => {
    const place = `@group(${OWN_GROUP}) @binding(${binding})`;
    if (resource instanceof TextureStyle) return `${place} var ${name}: sampler;`;
    if (resource instanceof TextureSource) {
      return `${place} var ${name}: texture_2d<${resource.format.endsWith('uint') ? 'u32' : 'f32'}>;`;
    }
    if (!(resource instanceof UniformGroup)) throw new TypeError(`The resource ${name} has no form in WGSL.`);
    const members = Object.entries<{ type: string }>(resource.uniformStructures).map(
      ([member, { type }]) => `${member}: ${type}`,
    );
    return `struct ${name}Block { ${members.join(', ')} }\n${place} var<uniform> ${name}: ${name}Block;`;
  };
  return Object.entries(resources).map(declare).join('\n');
}
