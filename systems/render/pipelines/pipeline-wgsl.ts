/**
 * The WGSL version of a `PipelineGlsl`.
 *
 * It declares no bindings. Each of the pipeline's `resources` is declared under its own name: a `DataTexture` source as
 * `texture_2d<u32>`, any other source as `texture_2d<f32>`, a `TextureStyle` as a `sampler`, and a `UniformGroup` as
 * a struct of its uniforms.
 */
export interface PipelineWgsl {
  /** Members of the global `v`, which carries values from vertex to fragment: `'@interpolate(flat) fill: vec4f'`. */
  readonly varyings: readonly string[];
  /**
   * Defines `fn NAMECorner(quad: Quad, pose: vec3f, pixels: f32) -> vec2f`. May call `fetch(texture, index)`,
   * `scaleAt(slot)`, `premultiplied(word)` and `tint()`.
   */
  readonly vertex: string;
  /** Defines `fn NAMEColor() -> vec4f`, premultiplied. */
  readonly fragment: string;
}
