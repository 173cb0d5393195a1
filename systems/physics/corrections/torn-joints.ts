import { magnitude, rotate, type Vector } from '../../../src/index.ts';
import type { BodyHandle, JointDefinition } from '../engine/engine.ts';
import { dot } from './hulls.ts';
import type { TrackedBodies } from './tracked-bodies.ts';
import type { TrackedJoints } from './tracked-joints.ts';

/** In metres. A solver closes a smaller gap well. From a wider one it flings the bodies away, or overflows. */
const TORN = 0.5;

/** How far `b` must move to close a joint, if it is torn. A distance joint is safe at any length. */
function tearOf(bodies: TrackedBodies, joint: JointDefinition): Vector | undefined {
  if (joint.kind === 'distance') return undefined;
  const [a, b] = [bodies.motionOf(joint.a), bodies.motionOf(joint.b)];
  const [armA, armB] = [rotate(joint.anchorA, a.angle), rotate(joint.anchorB, b.angle)];
  const gap = { x: b.x + armB.x - a.x - armA.x, y: b.y + armB.y - a.y - armA.y };
  const slides = joint.kind === 'prismatic' || joint.kind === 'wheel';
  const axis = slides ? rotate(joint.axis ?? { x: 1, y: 0 }, a.angle) : { x: 0, y: 0 };
  const { lower = -Infinity, upper = Infinity } = joint.limit ?? {};
  const moveTo = (translation: number): Vector => {
    const allowed = Math.min(Math.max(translation, lower), upper);
    return { x: axis.x * allowed - gap.x, y: axis.y * allowed - gap.y };
  };
  const shortest = moveTo(dot(gap, axis));
  if (magnitude(shortest) <= TORN) return undefined;
  // A wheel that was left behind belongs at the rest point of its spring, and not just anywhere on its axis.
  return joint.spring ? moveTo(0) : shortest;
}

/**
 * Before a step, closes the joints that were torn open by moving a body. The heaviest body stays, and the others are
 * moved to fit. It does not matter which one the game moved, so the result is the same after a load.
 */
export function closeTornJoints(bodies: TrackedBodies, joints: TrackedJoints): void {
  if (joints.count === 0 || bodies.placed.size + joints.changed.size === 0) return;
  const isTorn = (body: BodyHandle): boolean => joints.on(body).some((joint) => tearOf(bodies, joint));
  const group = new Set([...bodies.placed, ...joints.changed].filter(isTorn));
  const isDynamic = (body: BodyHandle): boolean => bodies.at(body).settings.type === 'dynamic';
  for (const body of group) for (const { a, b } of joints.on(body)) group.add(a).add(b);

  const weighed = [...group].map((body) => ({
    body,
    mass: isDynamic(body) ? bodies.mass(body) : Number.MAX_VALUE,
  }));
  weighed.sort((a, b) => b.mass - a.mass || a.body - b.body);
  const settled = new Set([...group].filter((body) => !isDynamic(body)));
  for (const { body: root } of weighed) {
    settled.add(root);
    const queue = [root];
    for (const body of queue) {
      for (const joint of joints.on(body)) {
        const [other, sign] = joint.a === body ? [joint.b, 1] : [joint.a, -1];
        if (settled.has(other) || joint.kind === 'distance') continue;
        const move = tearOf(bodies, joint);
        const { x, y, angle } = bodies.motionOf(other);
        if (move) bodies.setPose(other, x + sign * move.x, y + sign * move.y, angle);
        settled.add(other);
        queue.push(other);
      }
    }
  }
}
