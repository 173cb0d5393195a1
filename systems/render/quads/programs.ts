import { type Renderer, RendererType, Shader } from 'pixi.js';
import type { Pipeline } from '../pipelines/pipeline.ts';
import { quadGlProgram } from './quad-glsl.ts';
import type { Variant } from './variant.ts';

/** Makes a shader for one graphics API. Equal variants share their program, even between runtimes. */
export type MakeShader = (variant: Variant, resources: Record<string, unknown>) => Shader;

/** Shaders for WebGL. */
export function glShaders(pipelines: readonly Pipeline[]): MakeShader {
  return (variant, resources) => new Shader({ glProgram: quadGlProgram(pipelines, variant), resources });
}

/** Shaders in the language that `renderer` runs. WGSL is downloaded only for WebGPU. */
export async function loadShaders(renderer: Renderer, pipelines: readonly Pipeline[]): Promise<MakeShader> {
  if (renderer.type !== RendererType.WEBGPU) return glShaders(pipelines);
  const [{ quadGpuProgram }, sources] = await Promise.all([
    import('./quad-wgsl.ts'),
    Promise.all(pipelines.map(async (pipeline) => ({ name: pipeline.name, ...(await pipeline.wgsl()) }))),
  ]);
  return (variant, resources) =>
    new Shader({ gpuProgram: quadGpuProgram(sources, variant, resources), resources });
}
