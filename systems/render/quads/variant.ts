/** What a program must be able to do. It holds no more: a software rasteriser pays for every branch, taken or not. */
export interface Variant {
  /** Bit k is set if it draws pipeline k. */
  readonly mask: number;
  readonly wraps: boolean;
  /** `SCALES` in the shaders. */
  readonly scales: boolean;
  /** `ONE_TEXTURE` in the shaders: the batch shows a single texture, so there is none to choose. */
  readonly oneTexture: boolean;
}
