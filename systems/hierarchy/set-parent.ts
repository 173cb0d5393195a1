import { Parent } from '../../components/index.ts';
import { type Entity, Local, NO_ENTITY, rotate, type World, wrapAngle } from '../../src/index.ts';
import { entityLabel } from '../../src/plugin-kit/index.ts';
import { ancestry } from './ancestry.ts';
import { type ChildPoses, newPose, type Pose } from './child-poses.ts';
import { cycleError, localParentError } from './link-errors.ts';

const handedness = ({ scaleX, scaleY }: Pose): number => (scaleX * scaleY < 0 ? -1 : 1);

function offsetWithin(parent: Pose, child: Pose): Pose {
  const { x, y } = rotate({ x: child.x - parent.x, y: child.y - parent.y }, -parent.angle);
  return {
    x: x / parent.scaleX,
    y: y / parent.scaleY,
    angle: wrapAngle((child.angle - parent.angle) * handedness(parent)),
    scaleX: child.scaleX / parent.scaleX,
    scaleY: child.scaleY / parent.scaleY,
  };
}

/** Everything is worked out and checked before anything is written. */
export function setParent(world: World, poses: ChildPoses, child: Entity, parent: Entity): void {
  for (const entity of parent === NO_ENTITY ? [child] : [child, parent]) {
    if (!world.isAlive(entity)) throw new Error(`setParent got entity ${entity}, which is not alive.`);
  }
  const isLocal = world.has(child, Local);
  const above = ancestry(world, parent);
  if (above.includes(child)) throw cycleError(world, child, parent);
  if (!isLocal && world.has(parent, Local)) throw localParentError(world, child, parent);

  // Either may have moved with an ancestor since the last pass. A view leaves the simulation's poses alone.
  const updated = new Map<Entity, Pose>();
  const poseOf = (entity: Entity): Pose => ({ ...(updated.get(entity) ?? poses.read(entity, newPose())) });
  for (const line of [above, ancestry(world, child)]) {
    for (let at = line.length - 2; at >= 0; at--) {
      if (world.has(line[at], Local) === isLocal)
        updated.set(line[at], poses.addOffset(line[at], poseOf(line[at + 1])));
    }
  }

  const offset = parent === NO_ENTITY ? undefined : offsetWithin(poseOf(parent), poseOf(child));
  if (offset && !Object.values(offset).every((value) => Number.isFinite(Math.fround(value)))) {
    throw new RangeError(
      `Entity ${entityLabel(world, parent)} has a Scale of 0 or nearly 0, or a pose is not finite, so no offset keeps ` +
        `entity ${entityLabel(world, child)} in place; add a Parent with an offset instead.`,
    );
  }
  for (const [entity, pose] of updated) poses.write(entity, pose);
  if (offset) world.add(child, Parent({ entity: parent, ...offset }));
  else world.remove(child, Parent);
}
