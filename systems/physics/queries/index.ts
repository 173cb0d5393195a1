// Ray casts, shape casts and overlaps. They read components alone, so they ask no engine and disturb none.

export { BodyFinder } from './body-finder.ts';
export { type BodyFilter, createQueries, type Queries, type RayHit } from './queries.ts';
export type { Overlap, ShapeHit } from './shape-queries.ts';
