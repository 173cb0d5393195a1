import { TextureSource, TextureStyle, UniformGroup } from 'pixi.js';

/** Pixi binds its own uniforms to groups 0 and 1. */
export const OWN_GROUP = 2;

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
