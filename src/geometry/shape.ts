import type { Vector } from '../maths/vector.ts';

/** A shape around the origin, or moved to `x` and `y` and turned by `angle`. Lengths are in pixels. */
export type Shape = {
  readonly x?: number;
  readonly y?: number;
  readonly angle?: number;
} & (
  | { readonly shape: 'circle'; readonly radius: number }
  | { readonly shape: 'box'; readonly width: number; readonly height: number }
  | { readonly shape: 'polygon'; readonly sides: number; readonly radius: number }
  | { readonly shape: 'outline'; readonly points: readonly Vector[] }
  | { readonly shape: 'chain'; readonly points: readonly Vector[]; readonly loop: boolean }
  | { readonly shape: 'capsule'; readonly radius: number; readonly length: number }
);

/** The line round a shape, or along a chain. */
export interface Contour {
  readonly points: readonly Vector[];
  /** Whether the last point joins the first. */
  readonly isClosed: boolean;
}

/** What shapes are cut into for physics: a circle, a convex polygon that is clockwise on screen, or a chain. */
export type Piece =
  | { readonly kind: 'circle'; readonly center: Vector; readonly radius: number }
  | { readonly kind: 'polygon'; readonly corners: readonly Vector[] }
  | { readonly kind: 'chain'; readonly points: readonly Vector[]; readonly loop: boolean };
