import {
  type Geometry,
  Mesh,
  type Renderer,
  RendererType,
  Shader,
  type Texture,
  UniformGroup,
} from 'pixi.js';
import type { WrapArea } from '../../components/index.ts';
import { quadGeometry, quadIndexBuffer, reserveQuads } from '../render/for-plugins.ts';
import { particleGlProgram } from './particle-glsl.ts';
import type { ParticleRecords } from './particle-records.ts';

/** Makes a shader for one graphics API. */
export type MakeShader = (isTextured: boolean, resources: Record<string, unknown>) => Shader;

/** Shaders in the language that `renderer` runs. WGSL is downloaded only for WebGPU. */
export async function particleShaders(renderer: Renderer): Promise<MakeShader> {
  if (renderer.type !== RendererType.WEBGPU) {
    return (isTextured, resources) => new Shader({ glProgram: particleGlProgram(isTextured), resources });
  }
  const { particleGpuProgram } = await import('./particle-wgsl.ts');
  return (isTextured, resources) =>
    new Shader({ gpuProgram: particleGpuProgram(isTextured, resources), resources });
}

/** Draws some records in one call, as shapes or else with one texture. */
export class ParticleMesh {
  readonly mesh: Mesh<Geometry, Shader>;
  readonly texture: Texture | undefined;
  readonly #records: ParticleRecords;
  readonly #indices = quadIndexBuffer();
  readonly #geometry = quadGeometry(this.#indices);
  readonly #shader: Shader;
  readonly #wrap = new UniformGroup({
    uWrapArea: { type: 'vec4<f32>', value: new Float32Array(4) },
    uWrapMargin: { type: 'f32', value: 0 },
  });
  readonly #batch = new UniformGroup({
    uFrame: { type: 'vec4<f32>', value: new Float32Array(4) },
    uAxes: { type: 'vec4<f32>', value: new Float32Array(4) },
    uOrigin: { type: 'vec2<f32>', value: new Float32Array(2) },
    uIsStraight: { type: 'f32', value: 0 },
    uTime: { type: 'f32', value: 0 },
    // A float, since on WebGPU `pixi.js/unsafe-eval` uploads every uniform as one.
    uCopyBits: { type: 'f32', value: 0 },
  });

  constructor(records: ParticleRecords, texture: Texture | undefined, makeShader: MakeShader) {
    this.#records = records;
    this.texture = texture;
    const image = texture && { uImage: texture.source, uSampler: texture.source.style };
    const resources = {
      batch: this.#batch,
      wrapUniforms: this.#wrap,
      uParticles: records.texture.source,
      ...image,
    };
    this.#shader = makeShader(texture !== undefined, resources);
    this.mesh = new Mesh({ geometry: this.#geometry, shader: this.#shader, eventMode: 'none' });
    if (texture) this.#frame(texture);
  }

  /** Readies the particles to be drawn as they are at `time`. */
  show(time: number, area: Readonly<WrapArea> | undefined): void {
    const records = this.#records;
    const { uniforms } = this.#batch;
    const { uWrapArea } = this.#wrap.uniforms;
    uWrapArea[0] = area?.x ?? 0;
    uWrapArea[1] = area?.y ?? 0;
    uWrapArea[2] = area?.width ?? 0;
    uWrapArea[3] = area?.height ?? 0;
    uniforms.uCopyBits = uWrapArea[2] > 0 || uWrapArea[3] > 0 ? 2 : 0;
    uniforms.uTime = time - records.epoch;
    const quads = records.length << uniforms.uCopyBits;
    reserveQuads(this.#indices, quads);
    this.#geometry.indexCount = quads * 6;
    this.mesh.visible = quads > 0;
    records.texture.upload();
  }

  destroy(): void {
    this.mesh.destroy();
    this.#geometry.destroy();
    if (!this.#indices.destroyed) this.#indices.destroy();
    this.#shader.destroy();
    this.#batch.buffer?.destroy();
    this.#wrap.buffer?.destroy();
  }

  #frame({ orig, trim, uvs, source }: Texture): void {
    const { uniforms } = this.#batch;
    const { x, y, width, height } = trim ?? { ...orig, x: 0, y: 0 };
    const frame = [x - orig.width / 2, y - orig.height / 2, width, height];
    uniforms.uFrame.set(frame.map((length) => length / orig.width));
    uniforms.uAxes.set([uvs.x1 - uvs.x0, uvs.y1 - uvs.y0, uvs.x3 - uvs.x0, uvs.y3 - uvs.y0]);
    uniforms.uOrigin.set([uvs.x0, uvs.y0]);
    uniforms.uIsStraight = Number(source.alphaMode === 'no-premultiply-alpha');
  }
}
