import { type Renderer, RendererType, Shader } from 'pixi.js';
import type { Kind } from '../kinds/kind.ts';
import { quadGlProgram } from './quad-glsl.ts';
import type { Variant } from './variant.ts';

/** Makes a shader for one graphics API. Equal variants share their program, even between runtimes. */
export type MakeShader = (variant: Variant, resources: Record<string, unknown>) => Shader;

/** Shaders for WebGL. */
export function glShaders(kinds: readonly Kind[]): MakeShader {
  return (variant, resources) => new Shader({ glProgram: quadGlProgram(kinds, variant), resources });
}

/** Shaders in the language that `renderer` runs. WGSL is downloaded only for WebGPU. */
export async function loadShaders(renderer: Renderer, kinds: readonly Kind[]): Promise<MakeShader> {
  if (renderer.type !== RendererType.WEBGPU) return glShaders(kinds);
  const [{ quadGpuProgram }, sources] = await Promise.all([
    import('./quad-wgsl.ts'),
    Promise.all(kinds.map(async (kind) => ({ name: kind.name, ...(await kind.wgsl()) }))),
  ]);
  return (variant, resources) =>
    new Shader({ gpuProgram: quadGpuProgram(sources, variant, resources), resources });
}
