import { distance, rotate, type Vector } from 'bolide';
import type { Setting } from '../../harness/subject.ts';
import {
  anchorsOf,
  type BodyPlan,
  bodyAt,
  GRAVITY,
  type HingePlan,
  type Layout,
  type Pose,
} from '../layout.ts';

const RADIUS = 0.4;
/** How many circles of the top row are fixed on each side of the middle one. */
const PEGS_ASIDE = 3;
/** A hinge whose two halves are further apart than this, in metres, has torn. */
const TORN = 0.5;
/** Less movement than this is rounding. */
const STILL = 1e-4;

function inWorld(pose: Pose, point: Vector): Vector {
  const { x, y } = rotate(point, pose.angle);
  return { x: pose.x + x, y: pose.y + y };
}

/** How many circles are pegs, or have moved and still hang from one through hinges that have not torn. */
function countHanging(grid: Pick<Layout, 'bodies' | 'hinges'>, poses: readonly Pose[]): number {
  const { bodies, hinges } = grid;
  const neighbours = bodies.map((): number[] => []);
  for (const hinge of hinges) {
    const { a, b } = hinge;
    const [onA, onB] = anchorsOf(grid, hinge);
    if (!(distance(inWorld(poses[a], onA), inWorld(poses[b], onB)) < TORN)) continue;
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  const hanging = new Set([...bodies.keys()].filter((index) => bodies[index].isStatic));
  for (const index of hanging) {
    for (const next of neighbours[index])
      if (distance(poses[next], bodies[next].pose) > STILL) hanging.add(next);
  }
  return hanging.size;
}

/**
 * Box2D's joint grid: a square of circles, as large as `count` makes, each hinged to its neighbours halfway between
 * them, hung from the middle seven of the top row.
 */
export function jointGrid({ count }: Pick<Setting, 'count'>): Layout {
  const side = Math.floor(Math.sqrt(count));
  const bodies: BodyPlan[] = [];
  const hinges: HingePlan[] = [];
  for (let x = 0; x < side; x++) {
    for (let y = 0; y < side; y++) {
      const b = bodies.length;
      const isStatic = y === 0 && Math.abs(x - Math.floor(side / 2)) <= PEGS_ASIDE;
      bodies.push({ ...bodyAt(x, y, { kind: 'circle', radius: RADIUS }), isStatic });
      if (y > 0) hinges.push({ a: b - 1, b, anchor: { x, y: y - 0.5 } });
      if (x > 0) hinges.push({ a: b - side, b, anchor: { x: x - 0.5, y } });
    }
  }
  return {
    gravity: GRAVITY,
    canSleep: false,
    collides: false,
    bodies,
    hinges,
    expected: bodies.length,
    countInPlace: (poses) => countHanging({ bodies, hinges }, poses),
  };
}
