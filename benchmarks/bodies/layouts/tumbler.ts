import { distance, rotate, wrapAngle } from 'bolide';
import type { Setting } from '../../harness/subject.ts';
import { bodyAt, box, GRAVITY, type Layout, PLAIN_MATERIAL, type Pose } from '../layout.ts';

const SIDE = 0.25;
const SPACING = 0.4;
/** The standard scene has this many boxes to a row, in a drum this wide. A larger one gets a larger drum. */
const STANDARD = { columns: 45, width: 20 };
const WALL = 1;
const MOTOR = { speed: (25 * Math.PI) / 180, maxTorque: 1e8 };
/** How far the drum may be from the angle that is due, in radians. */
const LAG = 0.02;
/** Two boxes whose centres are closer than this have been crushed into each other. */
const CRUSHED = SIDE / 2;

/** The boxes that are not crushed into another. */
function uncrushed(boxes: readonly Pose[]): Pose[] {
  const sorted = boxes.toSorted((a, b) => a.x - b.x);
  const crushed = new Set<Pose>();
  sorted.forEach((first, index) => {
    for (let next = index + 1; sorted[next]?.x - first.x < CRUSHED; next++)
      if (distance(first, sorted[next]) < CRUSHED) crushed.add(first).add(sorted[next]);
  });
  return boxes.filter((each) => !crushed.has(each));
}

/**
 * Box2D's tumbler: a square of small boxes, as large as `count` makes, dropped in a drum that a motor turns. A box is
 * in place if it is inside the drum and not crushed into another. None is unless the drum has kept time.
 */
export function tumbler({ count }: Pick<Setting, 'count'>): Layout {
  const columns = Math.floor(Math.sqrt(count));
  const width = STANDARD.width * Math.max(1, columns / STANDARD.columns);
  const half = width / 2;
  const walls = [half, -half].flatMap((at) => [box(WALL, width, at, 0), box(width, WALL, 0, at)]);
  const boxes = Array.from({ length: columns ** 2 }, (_, index) =>
    bodyAt(
      ((index % columns) - columns / 2) * SPACING,
      (columns / 2 - Math.floor(index / columns)) * SPACING,
      box(SIDE, SIDE),
    ),
  );
  return {
    gravity: GRAVITY,
    canSleep: true,
    collides: true,
    bodies: [
      { ...bodyAt(0, 0), isStatic: true },
      { ...bodyAt(0, 0, ...walls), material: { ...PLAIN_MATERIAL, density: 50 } },
      ...boxes,
    ],
    hinges: [{ a: 0, b: 1, anchor: { x: 0, y: 0 }, motor: MOTOR }],
    expected: boxes.length,
    countInPlace([, drum, ...poses], seconds) {
      if (!(Math.abs(wrapAngle(drum.angle - MOTOR.speed * seconds)) < LAG)) return 0;
      const isInside = (pose: Pose): boolean => {
        const { x, y } = rotate(pose, -drum.angle);
        return Math.max(Math.abs(x), Math.abs(y)) < half - WALL / 2;
      };
      return uncrushed(poses.filter(isInside)).length;
    },
  };
}
