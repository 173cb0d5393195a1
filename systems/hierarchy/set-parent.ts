import { Parent, Position, Rotation, Scale } from '../../components/index.ts';
import { type Entity, Local, NO_ENTITY, rotate, type World, wrapAngle } from '../../src/index.ts';
import { ancestry } from './ancestry.ts';
import { cycleError, localParentError } from './link-errors.ts';

type Pose = Omit<Parent, 'entity'>;

const handedness = ({ scaleX, scaleY }: Pose): number => (scaleX * scaleY < 0 ? -1 : 1);

function ownPose(world: World, entity: Entity): Pose {
  const { x, y } = world.has(entity, Position) ? world.get(entity, Position) : { x: 0, y: 0 };
  const scale = world.has(entity, Scale) ? world.get(entity, Scale) : { x: 1, y: 1 };
  const angle = world.has(entity, Rotation) ? world.get(entity, Rotation).angle : 0;
  return { x, y, angle, scaleX: scale.x, scaleY: scale.y };
}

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

/** `refresh` brings one child's pose up to date with its parent's. */
export function setParent(
  world: World,
  child: Entity,
  parent: Entity,
  refresh: (child: Entity, parent: Entity) => void,
): void {
  for (const entity of parent === NO_ENTITY ? [child] : [child, parent]) {
    if (!world.isAlive(entity)) throw new Error(`setParent got entity ${entity}, which is not alive.`);
  }
  const isLocal = world.has(child, Local);
  const above = ancestry(world, parent);
  if (above.includes(child)) throw cycleError(child, parent);
  if (!isLocal && world.has(parent, Local)) throw localParentError(child, parent);

  // Either may have moved with an ancestor since the last pass. A view leaves the simulation's poses alone.
  for (const line of [above, ancestry(world, child)]) {
    for (let at = line.length - 2; at >= 0; at--) {
      if (world.has(line[at], Local) === isLocal) refresh(line[at], line[at + 1]);
    }
  }
  if (parent === NO_ENTITY) {
    world.remove(child, Parent);
    return;
  }
  const frame = ownPose(world, parent);
  if (frame.scaleX === 0 || frame.scaleY === 0) {
    throw new RangeError(
      `Entity ${parent} has a Scale of 0, so no offset keeps a child in place; add a Parent with an offset instead.`,
    );
  }
  world.add(child, Parent({ entity: parent, ...offsetWithin(frame, ownPose(world, child)) }));
}
