// Ray casts, shape casts, overlaps and the nearest bodies. They read components alone, so they ask no engine and disturb none.

export { BodyFinder } from './body-finder.ts';
export type { NearBody } from './nearest.ts';
export { type BodyFilter, createQueries, type NearFilter, type Queries, type RayHit } from './queries.ts';
export type { Overlap, ShapeHit } from './shape-queries.ts';
