/** What a program must be able to do. It holds no more: a software rasteriser pays for every branch, taken or not. */
export interface Variant {
  /** Bit k is set if it draws pipeline k. */
  readonly mask: number;
  readonly wraps: boolean;
  /** `SCALES` in the shaders. */
  readonly scales: boolean;
  /** Some shape has an `Anchor`, so `uAnchors` is bound and read. */
  readonly anchors: boolean;
  /** `ONE_TEXTURE` in the shaders: the batch shows a single texture, so there is none to choose. */
  readonly oneTexture: boolean;
  /** `CLAMPS` in the shaders: some sprite shows a part of an image, and must not sample what lies around it. */
  readonly clamps: boolean;
  /** `PIXEL_ART` in the shaders: sprites lie on whole pixels. */
  readonly pixelArt: boolean;
}

/** A variant's switches, by their names in the shaders. */
export const switchesOf = ({ scales, oneTexture, clamps, pixelArt }: Variant): [string, boolean][] =>
  Object.entries({ SCALES: scales, ONE_TEXTURE: oneTexture, CLAMPS: clamps, PIXEL_ART: pixelArt });
