import { Geometry, GlProgram, Mesh, Shader } from 'pixi.js';
import { dataTextureGlsl } from '../data-texture.ts';
import { poseGlsl } from '../poses/pose-glsl.ts';
import { QuadList, quadListGlsl } from './quad-list.ts';

/** How one kind of thing is drawn. */
export interface QuadProgram {
  name: string;
  /** May call `texelAt`, `currentQuad`, `poseAt` and `clipMatrix`, and read `uResolution` and `tint()`. */
  vertex: string;
  fragment: string;
}

const HEADER = '#version 300 es\nprecision highp float;\nprecision highp int;\n';

/** Pixi sets these uniforms for every mesh, so a container's transform, tint and alpha apply as usual. */
const containerGlsl = /* glsl */ `
uniform mat3 uProjectionMatrix, uWorldTransformMatrix, uTransformMatrix;
uniform vec4 uWorldColorAlpha, uColor;
uniform vec2 uResolution;

mat3 clipMatrix() { return uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix; }
vec4 tint() { return uWorldColorAlpha * uColor; }`;

/** One Pixi mesh that draws a list of quads in one call. It has no vertex data: the shader fetches everything. */
export class QuadMesh {
  readonly quads = new QuadList();
  readonly mesh: Mesh<Geometry, Shader>;
  readonly #shader: Shader;

  constructor({ name, vertex, fragment }: QuadProgram, resources: Record<string, unknown>) {
    this.#shader = new Shader({
      glProgram: GlProgram.from({
        name,
        vertex: [HEADER, dataTextureGlsl, containerGlsl, quadListGlsl, poseGlsl, vertex].join('\n'),
        fragment: HEADER + fragment,
      }),
      resources: { ...resources, uQuads: this.quads.texture.source },
    });
    const geometry = new Geometry({ attributes: {}, indexBuffer: quadIndices(256) });
    this.mesh = new Mesh({ label: name, geometry, shader: this.#shader, eventMode: 'none', visible: false });
  }

  /** Makes the mesh draw what `quads` now holds. */
  upload(): void {
    const { length, texture } = this.quads;
    const { geometry } = this.mesh;
    if (geometry.indexBuffer.data.length < length * 6)
      geometry.indexBuffer.data = quadIndices(Math.ceil(length * 1.5));
    geometry.indexCount = length * 6;
    // Pixi reads a count of zero as "everything".
    this.mesh.visible = length > 0;
    texture.upload();
  }

  destroy(): void {
    const { geometry } = this.mesh;
    this.mesh.destroy();
    geometry.destroy(true);
    // The program stays: other runtimes share it.
    this.#shader.destroy();
    this.quads.texture.destroy();
  }
}

const TWO_TRIANGLES = [0, 1, 2, 2, 1, 3];

function quadIndices(quads: number): Uint32Array {
  const indices = new Uint32Array(quads * 6);
  for (let i = 0; i < indices.length; i++) indices[i] = Math.floor(i / 6) * 4 + TWO_TRIANGLES[i % 6];
  return indices;
}
