import type { Setting } from '../../harness/subject.ts';
import { type BodyPlan, bodyAt, box, GRAVITY, type Layout, type Pose } from '../layout.ts';

/** How far a box may slide or sink, in metres. Any further sideways, and it has lost one of its two supports. */
const SLACK = 0.25;
/** How much more it may sink for each metre of boxes under it: every engine's contacts give a little. */
const GIVE = 0.05;
/** Less movement than this is rounding. */
const STILL = 1e-4;

function isInPlace(start: Pose, now: Pose): boolean {
  const slid = Math.abs(now.x - start.x);
  const sunk = Math.abs(now.y - start.y);
  return slid + sunk > STILL && slid < SLACK && sunk < SLACK + GIVE * -start.y;
}

/**
 * Box2D's large pyramid: as many whole rows of 1 m boxes as `count` makes, on the ground. A box is in place if it has
 * settled under the weight, but neither slid nor sunk far.
 */
export function pyramid({ count }: Pick<Setting, 'count'>): Layout {
  const rows = Math.floor((Math.sqrt(8 * count + 1) - 1) / 2);
  const boxes: BodyPlan[] = [];
  for (let row = 0; row < rows; row++) {
    const width = rows - row;
    for (let column = 0; column < width; column++)
      boxes.push(bodyAt(column + 0.5 - width / 2, -row - 0.5, box(1, 1)));
  }
  return {
    gravity: GRAVITY,
    canSleep: false,
    collides: true,
    bodies: [{ ...bodyAt(0, 1, box(2 * rows, 2)), isStatic: true }, ...boxes],
    hinges: [],
    expected: boxes.length,
    countInPlace: ([, ...poses]) => boxes.filter(({ pose }, index) => isInPlace(pose, poses[index])).length,
  };
}
