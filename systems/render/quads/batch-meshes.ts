import {
  type Container,
  type Geometry,
  Mesh,
  type Renderer,
  type Shader,
  type TextureSource,
  UniformGroup,
} from 'pixi.js';
import type { Pipeline } from '../pipelines/pipeline.ts';
import type { Batch } from './draw-list.ts';
import { glShaders, loadShaders, type MakeShader } from './programs.ts';
import { quadGeometry, quadIndexBuffer, reserveQuads } from './quad-geometry.ts';

interface BatchMesh {
  readonly mesh: Mesh<Geometry, Shader>;
  readonly uniforms: UniformGroup<{
    uInterpolation: { type: 'vec3<f32>'; value: Float32Array };
    uFirstQuad: { type: 'f32'; value: number };
  }>;
  /** One for each program that it has been drawn with. */
  readonly shaders: Map<number, Shader>;
}

/** What the shaders of all pipelines read. */
interface SharedResources {
  readonly textures: Record<string, TextureSource>;
  /** It joins each batch's own uniforms, because every further uniform group costs Pixi time in each draw call. */
  readonly interpolation: Float32Array;
  /** For the same reason, only the batches that wrap get these. */
  readonly wrapUniforms: UniformGroup;
  /** Bound only while some shape has an `Anchor`. */
  readonly anchors: TextureSource;
}

/** A Pixi mesh for each batch of a draw list. They have no vertex data: their shaders fetch everything. */
export class BatchMeshes {
  readonly #pipelines: readonly Pipeline[];
  readonly #shared: SharedResources;
  readonly #meshes: BatchMesh[] = [];
  readonly #indices = quadIndexBuffer();
  #makeShader: MakeShader;
  #batches: readonly Batch[] = [];
  #features = { scales: false, anchors: false, clamps: false, pixelArt: false };

  constructor(pipelines: readonly Pipeline[], shared: SharedResources) {
    this.#pipelines = pipelines;
    this.#shared = shared;
    this.#makeShader = glShaders(pipelines);
  }

  /** Fetches the shaders that `renderer` needs. Await it before the first `show`. */
  async load(renderer: Renderer): Promise<void> {
    this.#makeShader = await loadShaders(renderer, this.#pipelines);
  }

  /** Says what every program must do. `Variant` describes each. */
  use(scales: boolean, anchors: boolean, clamps: boolean, pixelArt: boolean): void {
    const old = this.#features;
    if (
      scales === old.scales &&
      anchors === old.anchors &&
      clamps === old.clamps &&
      pixelArt === old.pixelArt
    )
      return;
    this.#features = { scales, anchors, clamps, pixelArt };
    this.show(this.#batches);
  }

  /** Makes the first meshes draw `batches`, one each. */
  show(batches: readonly Batch[]): void {
    this.#batches = batches;
    for (let i = 0; i < batches.length; i++) {
      const batch = batches[i];
      reserveQuads(this.#indices, batch.count);
      const batchMesh = this.#meshes[i] ?? this.#addMesh();
      const shader = this.#shader(batchMesh, batch);
      for (let pipeline = 0; pipeline < this.#pipelines.length; pipeline++) {
        if (batch.pipelines & (1 << pipeline))
          this.#pipelines[pipeline].bindTextures?.(batch.textures, shader.resources);
      }
      batchMesh.uniforms.uniforms.uFirstQuad = batch.first;
      batchMesh.mesh.shader = shader;
      batchMesh.mesh.blendMode = batch.blend;
      batchMesh.mesh.geometry.indexCount = batch.count * 6;
    }
  }

  /** The mesh that draws the batch at `index`, for the caller to put in a container. */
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

  #addMesh(): BatchMesh {
    const geometry = quadGeometry(this.#indices);
    const mesh = new Mesh<Geometry, Shader>({ geometry, eventMode: 'none' });
    const uniforms: BatchMesh['uniforms'] = new UniformGroup({
      uInterpolation: { type: 'vec3<f32>', value: this.#shared.interpolation },
      // A float, exact to 2²⁴: on WebGPU, `pixi.js/unsafe-eval` uploads every uniform as one.
      uFirstQuad: { type: 'f32', value: 0 },
    });
    const batchMesh = { mesh, uniforms, shaders: new Map() };
    this.#meshes.push(batchMesh);
    return batchMesh;
  }

  #shader({ shaders, uniforms }: BatchMesh, { pipelines: mask, wraps, textures }: Batch): Shader {
    const { scales, anchors, clamps, pixelArt } = this.#features;
    const oneTexture = textures.length === 1;
    const key =
      (mask << 6) |
      (+anchors << 5) |
      (+wraps << 4) |
      (+scales << 3) |
      (+clamps << 2) |
      (+pixelArt << 1) |
      +oneTexture;
    let shader = shaders.get(key);
    if (!shader) {
      shader = this.#makeShader(
        { mask, wraps, oneTexture, ...this.#features },
        this.#resourcesOf(mask, wraps, uniforms),
      );
      shaders.set(key, shader);
    }
    return shader;
  }

  #resourcesOf(mask: number, wraps: boolean, batchUniforms: BatchMesh['uniforms']): Record<string, unknown> {
    const own = this.#pipelines.filter((_, index) => mask & (1 << index)).map(({ resources }) => resources);
    const { textures, wrapUniforms } = this.#shared;
    const anchors = this.#features.anchors ? { uAnchors: this.#shared.anchors } : {};
    return Object.assign({ batchUniforms }, textures, anchors, wraps ? { wrapUniforms } : {}, ...own);
  }
}
