// What characters need of the shape casts: the same tests as the public queries, with no allocation. Not public.

export { collidingPartsOf } from './colliders.ts';
export type { BodyFinder } from './queries/body-finder.ts';
export { Sweep } from './queries/bounds-tree.ts';
export { type Hull, hullsOf, turnHull } from './queries/hull.ts';
export { Obstacle } from './queries/obstacle.ts';
export { ObstacleFinder } from './queries/obstacle-finder.ts';
export { shortestExit } from './queries/shortest-exit.ts';
