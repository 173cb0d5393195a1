import type { Bounds } from 'pixi.js';
import type { AnyComponent } from '../../../src/index.ts';
import type { PipelineWgsl } from './pipeline-wgsl.ts';

/**
 * A pipeline's part of a GLSL program. Pipelines that are interleaved share one program, so their names must not clash.
 */
export interface PipelineGlsl {
  /**
   * Defines `vec2 NAMECorner(Quad quad, vec3 pose, float pixels)`: where a corner lies in the world, given the
   * entity's x, y and angle and the screen pixels in one unit. It applies `scaleAt(slot)` itself, and may call
   * `texelAt`, `premultiplied` and `tint`. `SCALES` is defined only while some entity has a `Scale`.
   */
  readonly vertex: string;
  /** Defines `vec4 NAMEColor()`, premultiplied. */
  readonly fragment: string;
}

/** What is known of every slot. A pipeline reads `forms` and `turns`, and writes the rest. */
export interface SlotTable {
  /** The index in its pipeline's `components` of the one that the entity is drawn as. */
  readonly forms: Uint8Array;
  /** 1 where the entity has a `Rotation`: without one, that column holds an old value. */
  readonly turns: Uint8Array;
  /** How many quads draw the entity; 0 if it is invisible. */
  readonly quads: Uint32Array;
  /** How far from its position the entity's drawing can reach, at any angle, before `Scale`. */
  readonly radii: Float32Array;
  /**
   * The pipeline's own id for the texture that the entity shows, or 0. An entity with a texture is one quad, and its
   * `piece` is that texture's index among those of its batch.
   */
  readonly textures: Int32Array;
}

/** One way of drawing entities: it keeps a record of each on the GPU, and shades quads from those records. */
export interface Pipeline {
  /** The NAME in its GLSL functions. */
  readonly name: string;
  /** An entity with a `Position`, a `Renderable` and any of these is of this pipeline, unless an earlier pipeline has it. */
  readonly components: readonly AnyComponent[];
  readonly glsl: PipelineGlsl;
  /** Imports the twin of `glsl`, so that a WebGL game does not download it. */
  wgsl(): Promise<PipelineWgsl>;
  /** The textures and uniforms that its shaders read. */
  readonly resources: Record<string, unknown>;
  /** Rewrites the records of the first `count` of `slots`, which may have changed, and uploads those that have. */
  update(slots: Int32Array, count: number, table: SlotTable): void;
  /** False if its entities are drawn without a `Renderable`. */
  readonly needsRenderable?: boolean;
  /** How many textures one draw call can show. */
  readonly texturesPerBatch?: number;
  /** Puts the textures of a batch, given by id, among the resources of that batch's shader. */
  bindTextures?(ids: readonly number[], resources: Record<string, unknown>): void;
  /** Asked once a frame: whether something outside the world, such as a texture, has put every record in doubt. */
  isStale?(): boolean;
  /** Sets `out` to what a slot covers in its own frame. Without this, its bounds are those of its shape. */
  localBounds?(slot: number, out: Bounds): void;
  /** Frees what was kept for a slot that is no longer of this pipeline. */
  release?(slot: number): void;
  destroy(): void;
}
