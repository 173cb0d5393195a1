import { Position, Rotation } from '../../../components/index.ts';
import { type Entity, rotate, type Vector, type World } from '../../../src/index.ts';

/** Where a map's top left is, and how it is turned about that point. */
export interface Pose extends Vector {
  readonly angle: number;
}

export function poseOf(world: World, map: Entity): Pose {
  const { x, y } = world.has(map, Position) ? world.edit(map, Position) : { x: 0, y: 0 };
  return { x, y, angle: world.has(map, Rotation) ? world.edit(map, Rotation).angle : 0 };
}

/** From a point that is measured from a pose, to the frame that the pose is in. */
export function fromPose(pose: Pose, point: Vector): Vector {
  const { x, y } = pose.angle === 0 ? point : rotate(point, pose.angle);
  return { x: pose.x + x, y: pose.y + y };
}

/** The reverse of `fromPose`. */
export function toPose(pose: Pose, point: Vector): Vector {
  const offset = { x: point.x - pose.x, y: point.y - pose.y };
  return pose.angle === 0 ? offset : rotate(offset, -pose.angle);
}
