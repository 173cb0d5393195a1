import { JointFrame, Position, Rotation, WrapArea } from '../../../components/index.ts';
import {
  atan2,
  type Entity,
  magnitude,
  rotate,
  type Vector,
  type World,
  wrapAngle,
} from '../../../src/index.ts';
import { wrappedOffset } from '../../wrap/index.ts';
import type { JointFields } from './kinds.ts';

/** The anchors and axis that a frame is worked out from, as text. */
export const sourceOf = ({ anchor, anchorA, anchorB, axis }: JointFields): string =>
  [anchor, anchorA, anchorB, axis].map((point) => (point ? `${point.x},${point.y}` : point)).join(' ');

/** Where a joint is attached, unless it is not yet, or its bodies, anchors or axis have changed since. */
export function currentFrame(world: World, entity: Entity, joint: JointFields): JointFrame | undefined {
  if (!world.has(entity, JointFrame)) return undefined;
  const frame = world.get(entity, JointFrame);
  return frame.a === joint.a && frame.b === joint.b && frame.source === sourceOf(joint) ? frame : undefined;
}

function inFrameOf(world: World, body: Entity, point: Vector): Vector {
  const offset = wrappedOffset(world.resource(WrapArea), world.get(body, Position), point);
  return rotate(offset, -world.get(body, Rotation).angle);
}

/** Works out a joint's frame from its bodies as they stand, and keeps it on the joint's entity. */
export function attachJoint(world: World, entity: Entity, joint: JointFields): JointFrame {
  const { a, b, axis } = joint;
  const onB = joint.anchorB ?? joint.anchor ?? world.get(b, Position);
  const onA = 'anchorA' in joint ? (joint.anchorA ?? world.get(a, Position)) : onB;
  const { x: ax, y: ay } = inFrameOf(world, a, onA);
  const { x: bx, y: by } = inFrameOf(world, b, onB);
  const angleOfA = world.get(a, Rotation).angle;
  const frame = {
    ...{ a, b, ax, ay, bx, by },
    angle: wrapAngle(world.get(b, Rotation).angle - angleOfA),
    axis: axis ? wrapAngle(atan2(axis.y, axis.x) - angleOfA) : 0,
    length: magnitude(wrappedOffset(world.resource(WrapArea), onA, onB)),
    source: sourceOf(joint),
  };
  world.add(entity, JointFrame(frame));
  // Read back, so that the engine gets the same rounded numbers now as after a load.
  return world.get(entity, JointFrame);
}
