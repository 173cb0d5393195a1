import type { Texture } from 'pixi.js';
import type { DataTexture } from '../data-texture.ts';

/** The two functions that draw a `QuadMesh`, in one shading language. docs/drawing-plugins.md has the details. */
export interface QuadShader {
  /** Defines `cornerOf(quad, corner)`, which returns `Corner(centre, offset, reach)`. */
  readonly vertex: string;
  /** Defines `colorOf()`, which returns a premultiplied colour. */
  readonly fragment: string;
}

/** What a `QuadMesh` is drawn with. The mesh declares each name given here in both languages. */
export interface QuadMeshOptions {
  /** The shader for WebGL. */
  readonly glsl: QuadShader;
  /** The shader for WebGPU. A game that runs only on WebGL needs none. */
  readonly wgsl?: QuadShader;
  /** Values that `cornerOf` writes and `colorOf` reads. A `flat` one is not interpolated. */
  readonly varyings?: Readonly<Record<string, `${'' | 'flat '}${'float' | 'vec2' | 'vec3' | 'vec4'}`>>;
  /** First values. A number is a `float`, and a list of 2 to 4 numbers is a vector. */
  readonly uniforms?: Readonly<Record<string, number | readonly number[]>>;
  /** Records to `fetch`, and images to sample. They stay yours: destroy the mesh before them. */
  readonly textures?: Readonly<Record<string, DataTexture | Texture>>;
  /** Whether the shader's points move with the entity, or are in the units of its layer. Default: `'entity'`. */
  readonly space?: 'entity' | 'layer';
  /** Runs once in each frame that shows the entity, when `game.render.drawnMatrix` gives this frame's poses. */
  beforeDraw?(): void;
}
