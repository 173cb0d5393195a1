// Vector arithmetic, shapes and outlines: corners, areas, hit tests and convex pieces. Exact in every JavaScript engine.
export { convexPieces } from './convex-pieces.ts';
export { outlineArea, outlineCentroid, outlineContains, outlineCorners, outlineFault } from './outline.ts';
export { polygonArea, polygonContains, polygonCorners, type RegularPolygon } from './polygon.ts';
export type { Contour, Shape } from './shape.ts';
export { shapeArea, shapeContains, shapeOutline, shapeReach } from './shapes.ts';
export {
  add,
  angleOf,
  clampLength,
  cross,
  dot,
  lerp,
  normalize,
  scale,
  subtract,
  turnTowards,
} from './vectors.ts';
