import { createRandom, distance } from 'bolide';
import type { Setting } from '../../harness/subject.ts';
import type { BodyPlan, Layout } from '../layout.ts';

const RADIUS = 0.5;
const SPACING = 2;
const TOP_SPEED = 1.2;
const MATERIAL = { density: 1, friction: 0, restitution: 1 };
const TOLERANCE = 0.02;

/** Polygons that drift and collide in space. They start on a square grid, so that none is inside another. */
export function rocks({ count, seed }: Pick<Setting, 'count' | 'seed'>): Layout {
  const random = createRandom(seed);
  const within = (most: number): number => random.between(-most, most);
  const columns = Math.ceil(Math.sqrt(count));
  const bodies = Array.from(
    { length: count },
    (_, index): BodyPlan => ({
      isStatic: false,
      pose: {
        x: ((index % columns) - columns / 2) * SPACING,
        y: (Math.floor(index / columns) - columns / 2) * SPACING,
        angle: within(Math.PI),
      },
      velocity: { x: within(TOP_SPEED), y: within(TOP_SPEED), angular: within(2) },
      shapes: [{ kind: 'polygon', sides: random.integer(3, 8), radius: RADIUS }],
      material: MATERIAL,
    }),
  );
  return layoutOfRocks(bodies);
}

/**
 * Rocks in space. One that moves is in place if it is where free flight would put it: an engine that does not step
 * has too few, and one that does not collide too many.
 */
export function layoutOfRocks(bodies: readonly BodyPlan[]): Layout {
  return {
    gravity: 0,
    canSleep: true,
    collides: true,
    bodies,
    hinges: [],
    countInPlace: (poses, seconds) =>
      bodies.filter(({ pose, velocity }, index) => {
        const due = { x: pose.x + velocity.x * seconds, y: pose.y + velocity.y * seconds };
        return (velocity.x !== 0 || velocity.y !== 0) && distance(due, poses[index]) < TOLERANCE;
      }).length,
  };
}
