// Not public: the shape casts with no allocation, for characters; the kinds of joint, for fracture; and the command
// that rebuilds all bodies, for a host.

export { collidingPartsOf } from './colliders.ts';
export { currentFrame } from './joints/frame.ts';
export { JOINT_KINDS } from './joints/kinds.ts';
export type { BodyFinder } from './queries/body-finder.ts';
export { Sweep } from './queries/bounds-tree.ts';
export { type Hull, hullsOf, turnHull } from './queries/hull.ts';
export { Obstacle } from './queries/obstacle.ts';
export { ObstacleFinder } from './queries/obstacle-finder.ts';
export { shortestExit } from './queries/shortest-exit.ts';
export { SwapEngine } from './swapping/swap-command.ts';
