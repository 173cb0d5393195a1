import { type Matrix, RendererType, Shader, Texture, type UniformData, UniformGroup } from 'pixi.js';
import type { Entity } from '../../../src/index.ts';
import { checkRange, rejectUnknownOptions } from '../../../src/plugin-kit/index.ts';
import { DataTexture } from '../data-texture.ts';
import { quadGeometry, quadIndexBuffer, reserveQuads } from '../quads/quad-geometry.ts';
import type { RenderApi } from '../render-api.ts';
import { SelfWrappingMesh } from '../wrapping/repeated-container.ts';
import { quadMeshGlProgram } from './quad-mesh-glsl.ts';
import type { MeshView, QuadMeshOptions, QuadShader } from './quad-mesh-options.ts';
import { quadMeshGpuProgram } from './quad-mesh-wgsl.ts';

const MAX_QUADS = 1_000_000;
const OPTIONS = ['glsl', 'wgsl', 'varyings', 'uniforms', 'textures', 'space', 'beforeDraw', 'beforeView'];

/**
 * Quads that a shader of your own places and colours, in one draw call. The mesh is drawn as part of an entity that
 * has a `Position`: ordered, hidden, blended and filtered with it, under every camera and across a wrap edge.
 *
 * @example
 * ```ts
 * import { createRuntime } from 'bolide';
 * import { Position } from 'bolide/components';
 * import { QuadMesh, render } from 'bolide/render';
 *
 * const game = await createRuntime({ plugins: [render()] });
 * const squares = new QuadMesh(game.render, game.world.spawn(Position({ x: 50, y: 50 })), {
 *   glsl: {
 *     vertex: `Corner cornerOf(int quad, vec2 corner) {
 *       return Corner(vec2(30 * quad, 0), (corner - 0.5) * 20.0, 15.0);
 *     }`,
 *     fragment: 'vec4 colorOf() { return vec4(1, 0.5, 0, 1); }',
 *   },
 * });
 * squares.count = 10;
 * ```
 */
export class QuadMesh {
  /** The values of the options' `uniforms`. Assign to them at any time. */
  readonly uniforms: Record<string, number | ArrayLike<number>>;
  readonly #options: QuadMeshOptions;
  /** Undefined on WebGL. */
  readonly #wgsl: QuadShader | undefined;
  readonly #records: readonly DataTexture[];
  readonly #group: UniformGroup;
  readonly #indices = quadIndexBuffer();
  readonly #geometry = quadGeometry(this.#indices);
  readonly #mesh: SelfWrappingMesh;
  /** For a layer that does not wrap, and for one that does. */
  readonly #shaders: Shader[] = [];
  #count = 0;
  #wraps = false;
  /** What `beforeView` threw in the middle of a picture. The next frame reports it. */
  #failure: { error: unknown } | undefined;

  constructor(render: RenderApi, entity: Entity, options: QuadMeshOptions) {
    const isWebGpu = render.renderer.type === RendererType.WEBGPU;
    rejectUnknownOptions('A QuadMesh', options, OPTIONS);
    Object.entries(options.varyings ?? {}).forEach(checkVarying);
    checkShader('glsl', options.glsl);
    if (isWebGpu) checkShader('wgsl', options.wgsl);
    this.#options = options;
    this.#wgsl = isWebGpu ? options.wgsl : undefined;
    this.#records = Object.values(options.textures ?? {}).filter((texture) => texture instanceof DataTexture);
    const own = { uToLayer: [1, 0, 0, 1], uFromLayer: [1, 0, 0, 1], uPlace: [0, 0, 1, 0] };
    this.#group = new UniformGroup(
      Object.fromEntries(Object.entries({ ...own, ...options.uniforms }).map(uniformOf)),
    );
    this.uniforms = this.#group.uniforms as QuadMesh['uniforms'];
    this.#mesh = new SelfWrappingMesh({
      geometry: this.#geometry,
      shader: this.#shader(),
      eventMode: 'none',
    });
    this.#mesh.measurable = this.#mesh.visible = false;
    this.#mesh.onPose = (pose, wrapUniforms) => this.#prepare(pose, wrapUniforms);
    if (options.beforeView) this.#mesh.onView = (view) => this.#prepareView(view);
    render.attach(entity, this.#mesh);
  }

  /** How many quads are drawn, numbered from 0. At most 1,000,000. */
  get count(): number {
    return this.#count;
  }

  set count(count: number) {
    this.#count = checkRange("A QuadMesh's count", count, 0, MAX_QUADS, 'whole number');
  }

  /** Takes the mesh out of the picture and frees it, but not its textures. */
  destroy(): void {
    if (this.#mesh.destroyed) return;
    this.#mesh.destroy();
    this.#geometry.destroy();
    if (!this.#indices.destroyed) this.#indices.destroy();
    // The programs stay: other meshes share them.
    for (const shader of this.#shaders) shader?.destroy();
    this.#group.buffer?.destroy();
  }

  #prepare(pose: Matrix, wrapUniforms: UniformGroup | undefined): void {
    const mesh = this.#mesh;
    this.#options.beforeDraw?.();
    this.#wraps = wrapUniforms !== undefined;
    if (mesh.destroyed) return;
    if (!mesh.onView) this.#useCount();
    if (!mesh.onView && !mesh.visible) return;
    for (let i = 0; i < this.#records.length; i++) this.#records[i].upload();
    mesh.shader = this.#shader(wrapUniforms);
    if (this.#options.space === 'layer') mesh.setFromMatrix(pose.invert());
    else if (wrapUniforms) this.#describePose(pose);
    if (this.#failure) {
      const { error } = this.#failure;
      this.#failure = undefined;
      throw error;
    }
  }

  #prepareView(view: MeshView): void {
    try {
      if (!this.#mesh.destroyed) this.#options.beforeView?.(view);
    } catch (error) {
      this.#failure = { error };
    }
    if (!this.#mesh.destroyed) this.#useCount();
  }

  #useCount(): void {
    // Pixi takes a count of 0 to mean the whole index buffer.
    this.#mesh.visible = this.#count > 0;
    const quads = this.#wraps ? this.#count * 4 : this.#count;
    reserveQuads(this.#indices, quads);
    this.#geometry.indexCount = quads * 6;
  }

  /** Quads wrap in the units of the layer, so the shader needs the way there and back. */
  #describePose(pose: Matrix): void {
    const { uniforms } = this;
    const { a, b, c, d, tx, ty } = pose;
    uniforms.uToLayer = [a, b, c, d];
    uniforms.uPlace = [tx, ty, Math.max(Math.hypot(a, b), Math.hypot(c, d)), 0];
    pose.invert();
    uniforms.uFromLayer = [pose.a, pose.b, pose.c, pose.d];
  }

  #shader(wrapUniforms?: UniformGroup): Shader {
    const index = wrapUniforms ? 1 : 0;
    this.#shaders[index] ??= this.#createShader(wrapUniforms);
    return this.#shaders[index];
  }

  #createShader(wrapUniforms: UniformGroup | undefined): Shader {
    const wraps = wrapUniforms !== undefined;
    const options = this.#options;
    const resources: Record<string, unknown> = { meshUniforms: this.#group, ...(wraps && { wrapUniforms }) };
    for (const [name, texture] of Object.entries(options.textures ?? {})) {
      if (!(texture instanceof DataTexture || texture instanceof Texture)) {
        throw new TypeError(`A QuadMesh's texture ${name} must be a DataTexture or a Pixi Texture.`);
      }
      resources[name] = texture.source;
      if (texture instanceof Texture) resources[`${name}Sampler`] = texture.source.style;
    }
    return this.#wgsl
      ? new Shader({ gpuProgram: quadMeshGpuProgram(options, this.#wgsl, wraps, resources), resources })
      : new Shader({ glProgram: quadMeshGlProgram(options, wraps), resources });
  }
}

function checkShader(language: 'glsl' | 'wgsl', shader: QuadShader | undefined): void {
  if (shader?.vertex?.includes('cornerOf') && shader.fragment?.includes('colorOf')) return;
  const why = language === 'wgsl' ? ', since this game runs on WebGPU' : '';
  throw new TypeError(
    `A QuadMesh needs ${language}.vertex to define cornerOf, and ${language}.fragment colorOf${why}.`,
  );
}

function checkVarying([name, type]: [string, string]): void {
  if (/^(flat )?(float|vec[234])$/.test(type)) return;
  throw new TypeError(
    `A QuadMesh's varying ${name} must be 'float', 'vec2', 'vec3' or 'vec4', or one of them after 'flat '.`,
  );
}

/** All are floats, since on WebGPU `pixi.js/unsafe-eval` uploads every uniform as one. */
function uniformOf([name, value]: [string, number | readonly number[]]): [string, UniformData] {
  if (typeof value === 'number') return [name, { type: 'f32', value }];
  if (value?.length >= 2 && value.length <= 4) {
    return [name, { type: `vec${value.length as 2 | 3 | 4}<f32>`, value: Float32Array.from(value) }];
  }
  throw new TypeError(`A QuadMesh's uniform ${name} must be a number, or a list of 2 to 4 numbers.`);
}
