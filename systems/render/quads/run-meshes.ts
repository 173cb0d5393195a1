import { Buffer, BufferUsage, Container, Geometry, Mesh, Shader, UniformGroup } from 'pixi.js';
import type { Kind } from '../kinds/kind.ts';
import type { Run } from './draw-list.ts';
import { quadProgram } from './quad-glsl.ts';

interface RunMesh {
  readonly mesh: Mesh<Geometry, Shader>;
  readonly uniforms: UniformGroup<{ uFirstQuad: { type: 'i32'; value: number } }>;
  /** One for each program that it has been drawn with. */
  readonly shaders: Map<number, Shader>;
}

/** A Pixi mesh for each run of a draw list. They have no vertex data: their shaders fetch everything. */
export class RunMeshes {
  /** Holds the meshes, back to front. */
  readonly container = new Container({ label: 'entities', eventMode: 'none' });
  readonly #kinds: readonly Kind[];
  readonly #resources: Record<string, unknown>;
  readonly #meshes: RunMesh[] = [];
  readonly #indices = new Buffer({ data: quadIndices(256), usage: BufferUsage.INDEX | BufferUsage.COPY_DST });

  /** `resources` are those that every program reads. */
  constructor(kinds: readonly Kind[], resources: Record<string, unknown>) {
    this.#kinds = kinds;
    this.#resources = resources;
  }

  /** Makes the meshes draw `runs`. */
  show(runs: readonly Run[], wraps: boolean): void {
    for (let i = 0; i < runs.length; i++) {
      const { first, count, kinds } = runs[i];
      if (this.#indices.data.length < count * 6) this.#indices.data = quadIndices(Math.ceil(count * 1.5));
      const runMesh = this.#meshes[i] ?? this.#addMesh();
      runMesh.uniforms.uniforms.uFirstQuad = first;
      runMesh.mesh.shader = this.#shader(runMesh, kinds, wraps);
      runMesh.mesh.geometry.indexCount = count * 6;
    }
    for (let i = 0; i < this.#meshes.length; i++) this.#meshes[i].mesh.visible = i < runs.length;
  }

  destroy(): void {
    for (const { mesh, shaders } of this.#meshes) {
      const { geometry } = mesh;
      mesh.destroy();
      geometry.destroy();
      // The programs stay: other runtimes share them.
      for (const shader of shaders.values()) shader.destroy();
    }
    if (!this.#indices.destroyed) this.#indices.destroy();
    this.container.destroy();
  }

  #addMesh(): RunMesh {
    const geometry = new Geometry({ attributes: {}, indexBuffer: this.#indices });
    const mesh = this.container.addChild(new Mesh<Geometry, Shader>({ geometry }));
    const uniforms: RunMesh['uniforms'] = new UniformGroup({ uFirstQuad: { type: 'i32', value: 0 } });
    const runMesh = { mesh, uniforms, shaders: new Map() };
    this.#meshes.push(runMesh);
    return runMesh;
  }

  #shader({ shaders, uniforms }: RunMesh, mask: number, wraps: boolean): Shader {
    const key = mask * 2 + Number(wraps);
    let shader = shaders.get(key);
    if (!shader) {
      const own = this.#kinds.filter((_, index) => mask & (1 << index)).map(({ resources }) => resources);
      shader = new Shader({
        glProgram: quadProgram(this.#kinds, mask, wraps),
        resources: Object.assign({ runUniforms: uniforms }, this.#resources, ...own),
      });
      shaders.set(key, shader);
    }
    return shader;
  }
}

const TWO_TRIANGLES = [0, 1, 2, 2, 1, 3];

function quadIndices(quads: number): Uint32Array {
  const indices = new Uint32Array(quads * 6);
  for (let i = 0; i < indices.length; i++) indices[i] = Math.floor(i / 6) * 4 + TWO_TRIANGLES[i % 6];
  return indices;
}
