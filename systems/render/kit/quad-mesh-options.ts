import type { Bounds, Texture } from 'pixi.js';
import type { Vector } from '../../../src/index.ts';
import type { DataTexture } from '../data-texture.ts';

/** The two functions that draw a `QuadMesh`, in one shading language. docs/drawing-plugins.md has the details. */
export interface QuadShader {
  /** Defines `cornerOf(quad, corner)`, which returns `Corner(center, offset, reach)`. */
  readonly vertex: string;
  /** Defines `colorOf()`, which returns a premultiplied colour. */
  readonly fragment: string;
}

/** What one camera sees of a layer, in the layer's units. */
export interface MeshView {
  /** The upright rectangle round all that is in view. A view across a wrap edge is drawn once for each side. */
  readonly bounds: Readonly<Pick<Bounds, 'minX' | 'minY' | 'maxX' | 'maxY'>>;
  /** The middle of the view. It is the same for each side of a wrap edge. */
  readonly center: Vector;
  /** How many device pixels one unit covers. */
  readonly pixelsPerUnit: number;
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
  /**
   * Runs after `beforeDraw`, each time that a camera is about to draw the mesh. It may set `count` and `uniforms` for
   * that camera alone, to cull or for parallax. Do not keep `view`.
   */
  beforeView?(view: MeshView): void;
}
