import { JointFrame } from '../../../components/index.ts';
import type { Vector, World } from '../../../src/index.ts';
import { currentFrame, sourceOf } from './frame.ts';
import { JOINT_KINDS } from './kinds.ts';

/** For a move of the origin: converts every joint's anchors, without making any joint attach again. */
export function moveAnchors(world: World, move: (point: Vector) => Vector): void {
  for (const { component, read } of JOINT_KINDS) {
    for (const entity of world.query(component)) {
      const joint = read(world, entity);
      const values: Record<string, Vector> = {};
      for (const field of ['anchor', 'anchorA', 'anchorB'] as const) {
        const point = joint[field];
        if (point) values[field] = move(point);
      }
      world.set(entity, { component, values });
      if (currentFrame(world, entity, joint))
        world.set(entity, JointFrame({ source: sourceOf(read(world, entity)) }));
    }
  }
}
