import type { Bounds } from 'pixi.js';
import type { AnyComponent, Query } from '../../../src/index.ts';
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

/** What is known about how each slot is drawn. */
export interface SlotTable {
  /** Which of its pipeline's `components` the entity is drawn as, by index. */
  readonly forms: Uint8Array;
  /** 1 where the entity has a `Rotation`. Without one, the angle in its pose is an old value. */
  readonly turns: Uint8Array;
  /** How many quads draw the entity; 0 if it is invisible. */
  readonly quads: Uint32Array;
  /**
   * The pipeline's own id for the texture that the entity shows, or 0. The `piece` of each of its quads then
   * has the index of that texture in its batch, from bit `UNIT_SHIFT` up.
   */
  readonly textures: Int32Array;
  /** The pipeline writes here how far the entity's drawing can reach from its position, before `Scale`. */
  readonly radii: Float32Array;
  /** Sets a slot's `quads` and `textures`. */
  setQuads(slot: number, quads: number, texture: number): void;
}

/** One way of drawing entities. It keeps a record of each on the GPU, and has the shader code that reads them. */
export interface Pipeline {
  /** The NAME in its GLSL functions. */
  readonly name: string;
  /** It draws each entity with a `Position`, a `Renderable` and one of these, unless an earlier pipeline does. */
  readonly components: readonly AnyComponent[];
  /** The other components and queries that its records depend on. */
  readonly dependencies?: readonly (AnyComponent | Query)[];
  readonly glsl: PipelineGlsl;
  /** Imports the WGSL version of `glsl`, so that a WebGL game does not download it. */
  wgsl(): Promise<PipelineWgsl>;
  /** The textures and uniforms that its shaders read. */
  readonly resources: Record<string, unknown>;
  /** Rewrites the records of the first `count` of `slots`, and uploads those that have changed. */
  update(slots: Readonly<Int32Array>, count: number, table: SlotTable): void;
  /** False if its entities are drawn without a `Renderable`. */
  readonly needsRenderable?: boolean;
  /** How many textures one draw call can show. */
  readonly texturesPerBatch?: number;
  /** Puts the textures of a batch, given by id, among the resources of that batch's shader. */
  bindTextures?(ids: readonly number[], resources: Record<string, unknown>): void;
  /** Sets `out` to what a slot covers in its own frame. Without this, its bounds are those of its shape. */
  localBounds?(slot: number, out: Bounds): void;
  /** Frees what was kept for a slot that this pipeline no longer draws. */
  release?(slot: number): void;
  destroy(): void;
}
