import type { AnyComponent } from '../../../src/index.ts';

/**
 * A kind's part of a GLSL program. Kinds that are interleaved share one program, so their names must not clash.
 */
export interface KindGlsl {
  /**
   * Defines `vec2 NAMECorner(Quad quad, vec3 pose, float pixels)`: where a corner lies in the world, given the
   * entity's x, y and angle and the screen pixels in one unit. May call `texelAt`, `premultiplied` and `tint`.
   */
  readonly vertex: string;
  /** Defines `vec4 NAMEColor()`, premultiplied. */
  readonly fragment: string;
}

/** What is known of every slot. A kind reads `forms` and `turns`, and writes `quads` and `radii`. */
export interface SlotTable {
  /** The index in its kind's `components` of the one that the entity is drawn as. */
  readonly forms: Uint8Array;
  /** 1 where the entity has a `Rotation`: without one, that column holds an old value. */
  readonly turns: Uint8Array;
  /** How many quads draw the entity; 0 if it is invisible. */
  readonly quads: Uint32Array;
  /** How far from its position the entity's drawing can reach, at any angle. */
  readonly radii: Float32Array;
}

/** One way of drawing entities: it keeps a record of each on the GPU, and shades quads from those records. */
export interface Kind {
  /** The NAME in its GLSL functions. */
  readonly name: string;
  /** An entity with a `Position`, a `Renderable` and any of these is of this kind, unless an earlier kind has it. */
  readonly components: readonly AnyComponent[];
  readonly glsl: KindGlsl;
  /** The textures and uniforms that its shaders read. */
  readonly resources: Record<string, unknown>;
  /** Rewrites the records of the first `count` of `slots`, which may have changed, and uploads those that have. */
  update(slots: Int32Array, count: number, table: SlotTable): void;
  /** Frees what was kept for a slot that is no longer of this kind. */
  release?(slot: number): void;
  destroy(): void;
}
