import { type Container, type Geometry, Mesh, type Renderer, type Shader, UniformGroup } from 'pixi.js';
import type { Kind } from '../kinds/kind.ts';
import type { Run } from './draw-list.ts';
import { glShaders, loadShaders, type MakeShader } from './programs.ts';
import { quadGeometry, quadIndexBuffer, reserveQuads } from './quad-geometry.ts';

interface RunMesh {
  readonly mesh: Mesh<Geometry, Shader>;
  readonly uniforms: UniformGroup<{ uFirstQuad: { type: 'f32'; value: number } }>;
  /** One for each program that it has been drawn with. */
  readonly shaders: Map<number, Shader>;
}

/** A Pixi mesh for each run of a draw list. They have no vertex data: their shaders fetch everything. */
export class RunMeshes {
  readonly #kinds: readonly Kind[];
  readonly #resources: Record<string, unknown>;
  readonly #meshes: RunMesh[] = [];
  readonly #indices = quadIndexBuffer();
  #makeShader: MakeShader;
  #runs: readonly Run[] = [];
  #scales = false;

  /** `resources` are those that every program reads. */
  constructor(kinds: readonly Kind[], resources: Record<string, unknown>) {
    this.#kinds = kinds;
    this.#resources = resources;
    this.#makeShader = glShaders(kinds);
  }

  /** Fetches the shaders that `renderer` needs. Await it before the first `show`. */
  async load(renderer: Renderer): Promise<void> {
    this.#makeShader = await loadShaders(renderer, this.#kinds);
  }

  /** Says whether programs must apply `Scale`. */
  useScales(scales: boolean): void {
    if (scales === this.#scales) return;
    this.#scales = scales;
    this.show(this.#runs);
  }

  /** Makes the first meshes draw `runs`, one each. */
  show(runs: readonly Run[]): void {
    this.#runs = runs;
    for (let i = 0; i < runs.length; i++) {
      const run = runs[i];
      reserveQuads(this.#indices, run.count);
      const runMesh = this.#meshes[i] ?? this.#addMesh();
      const shader = this.#shader(runMesh, run);
      for (let kind = 0; kind < this.#kinds.length; kind++) {
        if (run.kinds & (1 << kind)) this.#kinds[kind].bindTextures?.(run.textures, shader.resources);
      }
      runMesh.uniforms.uniforms.uFirstQuad = run.first;
      runMesh.mesh.shader = shader;
      runMesh.mesh.blendMode = run.blend;
      runMesh.mesh.geometry.indexCount = run.count * 6;
    }
  }

  /** The mesh that draws the run at `index`, for the caller to put in a container. */
  meshAt(index: number): Container {
    return this.#meshes[index].mesh;
  }

  destroy(): void {
    for (const { mesh, shaders, uniforms } of this.#meshes) {
      const { geometry } = mesh;
      mesh.destroy();
      geometry?.destroy();
      // The programs stay: other runtimes share them.
      for (const shader of shaders.values()) shader.destroy();
      uniforms.buffer?.destroy();
    }
    if (!this.#indices.destroyed) this.#indices.destroy();
  }

  #addMesh(): RunMesh {
    const geometry = quadGeometry(this.#indices);
    const mesh = new Mesh<Geometry, Shader>({ geometry, eventMode: 'none' });
    // A float, exact to 2²⁴: on WebGPU, `pixi.js/unsafe-eval` uploads every uniform as one.
    const uniforms: RunMesh['uniforms'] = new UniformGroup({ uFirstQuad: { type: 'f32', value: 0 } });
    const runMesh = { mesh, uniforms, shaders: new Map() };
    this.#meshes.push(runMesh);
    return runMesh;
  }

  #shader({ shaders, uniforms }: RunMesh, { kinds: mask, wraps, textures }: Run): Shader {
    const scales = this.#scales;
    const oneTexture = textures.length === 1;
    const key = mask * 8 + Number(wraps) * 4 + Number(scales) * 2 + Number(oneTexture);
    let shader = shaders.get(key);
    if (!shader) {
      shader = this.#makeShader({ mask, wraps, scales, oneTexture }, this.#resourcesOf(mask, uniforms));
      shaders.set(key, shader);
    }
    return shader;
  }

  #resourcesOf(mask: number, runUniforms: RunMesh['uniforms']): Record<string, unknown> {
    const own = this.#kinds.filter((_, index) => mask & (1 << index)).map(({ resources }) => resources);
    return Object.assign({ runUniforms }, this.#resources, ...own);
  }
}
