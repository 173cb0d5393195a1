/**
 * A *seam* is where the face of one polygon goes straight on as the face of another. An engine takes each polygon
 * alone, so a body that slides over a seam hits the hidden corner of the next one. That is a *ghost collision*.
 */
import type { Vector } from '../../../src/index.ts';
import type { Motion } from './body-record.ts';
import { HullGrid } from './hull-grid.ts';
import { type Bounds, boundsMeet, boundsRound, dot, type Face, grown, type Hull, lowest } from './hulls.ts';

/** In metres: how nearly two faces must line up and meet. */
export const FLUSH = 0.005;
/** The cosine of the greatest angle between two faces that are in line. */
const PARALLEL = 0.99999;
/** Engines hold a contact between shapes that are nearer than this. */
const TOUCHING = 0.02;
/** A body that has sunk further into a face is not sliding on it. */
const DEEPEST = 0.2;

/** A range along a face. */
type Span = readonly [low: number, high: number];

const along = ({ normal }: Face, { x, y }: Vector): number => normal.x * y - normal.y * x;
const spanOf = (line: Face, { from, to }: Face): Span => [along(line, from), along(line, to)];

/** How far one span must move to be clear of the other. It is negative if they are apart. */
const overlap = (a: Span, b: Span): number => Math.min(a[1] - b[0], b[1] - a[0]);

/** Whether two faces are in line, and meet or overlap. `ease` widens the tolerance. */
function continues(a: Face, b: Face, ease: number): boolean {
  if (dot(a.normal, b.normal) < PARALLEL) return false;
  const [first, second] = [spanOf(a, a), spanOf(a, b)];
  if (overlap(first, second) < -FLUSH * ease) return false;
  const nearEnd = second[0] > first[0] ? b.from : b.to;
  return Math.abs(dot(a.normal, nearEnd) - dot(a.normal, a.from)) <= FLUSH * ease;
}

const isPolygon = ({ shape }: Hull): boolean => shape.geometry.kind === 'polygon';

/** The ends of all the faces that make a seam between a hull and the others in a grid. */
export function seamEnds(hull: Hull, grid: HullGrid): Vector[] {
  const ends: Vector[] = [];
  for (const other of isPolygon(hull) ? grid.search(grown(hull, 3 * FLUSH)) : []) {
    if (other === hull || !isPolygon(other)) continue;
    for (const a of hull.faces)
      for (const b of other.faces)
        if (continues(a, b, 2) || continues(b, a, 2)) ends.push(a.from, a.to, b.from, b.to);
  }
  return ends;
}

/** Whether any two of these hulls make a seam. */
export function haveSeam(hulls: readonly Hull[]): boolean {
  const grid = new HullGrid();
  return hulls.some((hull) => {
    grid.add(hull);
    return seamEnds(hull, grid).length > 0;
  });
}

/** A dynamic body before a step. */
export interface Mover {
  readonly hulls: readonly Hull[];
  readonly motion: Motion;
  /** How far its shapes reach from its origin. */
  readonly reach: number;
  /** All that it may touch in the step is in here. */
  readonly range: Bounds;
}

/** The span of those corners, and undersides of circles, that are less than `height` above a face. */
function footprint({ hulls }: Mover, face: Face, height: number): Span {
  const level = dot(face.normal, face.from) + height;
  let [low, high] = [Infinity, -Infinity];
  for (const { points, radius } of hulls) {
    for (const point of points) {
      if (dot(face.normal, point) - radius > level) continue;
      low = Math.min(low, along(face, point));
      high = Math.max(high, along(face, point));
    }
  }
  return [low, high];
}

/** The faces that go on from one, directly or through each other, with their hulls. It is the first of them. */
function runOf(hull: Hull, face: Face, hulls: readonly Hull[]): [Hull, Face][] {
  const run: [Hull, Face][] = [[hull, face]];
  const rest = new Set(hulls);
  rest.delete(hull);
  for (const [, last] of run) {
    for (const other of rest) {
      const next = other.faces.find((each) => continues(last, each, 1));
      if (next && rest.delete(other)) run.push([other, next]);
    }
  }
  return run;
}

/**
 * Whether a hull lies behind a run of faces, and touches it only with a corner, at one of its seams. The square under
 * two triangles of a slope does so.
 */
function isUnderSeam(hull: Hull, run: readonly Face[], range: Bounds): boolean {
  const [{ normal, from }] = run;
  const heights = hull.points.map((point) => dot(normal, point) - dot(normal, from));
  if (heights.some((height) => height > FLUSH)) return false;
  const tips = hull.points.filter((_, index) => heights[index] >= -FLUSH);
  if (tips.length !== 1 || !boundsMeet(boundsRound(tips, 0), range)) return false;
  const isAtTip = (end: Vector): boolean => Math.abs(along(run[0], end) - along(run[0], tips[0])) <= FLUSH;
  return run.some((face) => isAtTip(face.from)) && run.some((face) => isAtTip(face.to));
}

/** A face that a mover rests on or slides along. */
interface Support {
  readonly hull: Hull;
  readonly face: Face;
  /** How far the mover has sunk into it. */
  readonly depth: number;
  /** How far the mover would have to slide to be off it. */
  readonly hold: number;
}

/** The firmest comes first. */
function supportsOf(mover: Mover, polygons: readonly Hull[]): Support[] {
  const supports: Support[] = [];
  for (const hull of polygons) {
    for (const face of hull.faces) {
      let gap = Infinity;
      for (const own of mover.hulls)
        gap = Math.min(gap, lowest(own, face.normal) - dot(face.normal, face.from));
      if (gap > TOUCHING || gap < -Math.min(DEEPEST, mover.reach / 2)) continue;
      const depth = Math.max(0, -gap);
      const resting = footprint(mover, face, TOUCHING);
      const hold = overlap(resting, spanOf(face, face));
      if (hold >= Math.min(depth, resting[1] - resting[0])) supports.push({ hull, face, depth, hold });
    }
  }
  return supports.sort((a, b) => b.hold - a.hold);
}

/**
 * The hulls that a mover can hit in the coming step only by a ghost collision. A face holds the mover up for the whole
 * step, and these lie behind the same plane. Each becomes solid again once the mover is clearly over it.
 */
export function ghostsOf(mover: Mover, near: readonly Hull[], dt: number): Set<Hull> {
  const ghosts = new Set<Hull>();
  const polygons = near.filter(isPolygon);
  if (polygons.length < 2) return ghosts;
  const { velocityX, velocityY, spin } = mover.motion;
  const needed = new Set<Hull>();
  for (const { hull, face, depth } of supportsOf(mover, polygons)) {
    if (ghosts.has(hull)) continue;
    needed.add(hull);
    const falling = Math.max(0, -velocityX * face.normal.x - velocityY * face.normal.y);
    const landing = footprint(mover, face, TOUCHING + (falling + 2 * Math.abs(spin) * mover.reach) * dt);
    const run = runOf(hull, face, polygons);
    const faces = run.map(([, each]) => each);
    for (const other of run.length > 1 ? polygons : [])
      if (!needed.has(other) && isUnderSeam(other, faces, mover.range)) ghosts.add(other);
    for (const [other, next] of run) {
      if (needed.has(other) || overlap(landing, spanOf(face, next)) >= depth + TOUCHING) continue;
      // Only the ends of faces are marked, and the answer must not depend on what else is.
      if ([next.from, next.to].some((end) => boundsMeet(boundsRound([end], 0), mover.range)))
        ghosts.add(other);
    }
  }
  return ghosts;
}
