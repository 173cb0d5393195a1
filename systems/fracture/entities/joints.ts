import { JointFrame, Position } from '../../../components/index.ts';
import { subtract } from '../../../src/geometry/index.ts';
import { type Entity, slotOf, type Vector } from '../../../src/index.ts';
import { storeOf } from '../../../src/plugin-kit/index.ts';
import { currentFrame, JOINT_KINDS } from '../../physics/for-plugins.ts';
import { type Ring, ringsContain } from '../regions/region.ts';
import { type Piece, pieceAt } from './piece.ts';
import type { Solid } from './solid.ts';
import { nearestCopy } from './wrapped-cutters.ts';

type JointKind = (typeof JOINT_KINDS)[number];

/** Moves the end of a joint that holds the solid. It still has to be called while the solid has its old pose. */
function passJoint(
  solid: Solid,
  pieces: readonly Piece[],
  removed: readonly Ring[],
  { component, read }: JointKind,
  entity: Entity,
): void {
  const { world } = solid;
  const joint = read(world, entity);
  const frame = currentFrame(world, entity, joint);
  const end = joint.a === solid.entity ? 'a' : 'b';
  const field = 'anchor' in joint ? 'anchor' : end === 'a' ? 'anchorA' : 'anchorB';
  const anchorBody = field === 'anchorA' ? joint.a : joint.b;
  if (!frame && !joint[field] && !world.has(anchorBody, Position)) return;

  // A joint that has not attached yet gets its default anchor written out, because that position is about to move.
  const anchor = frame ? undefined : (joint[field] ?? world.get(anchorBody, Position));
  const point: Vector = frame
    ? { x: frame[`${end}x`], y: frame[`${end}y`] }
    : nearestCopy(solid, anchor as Vector);
  const piece = pieceAt(pieces, point);
  if (!ringsContain(piece.region, point) && removed.some((ring) => ringsContain([ring], point))) {
    world.despawn(entity);
    return;
  }
  world.set(entity, { component, values: { [end]: piece.entity, [field]: anchor } });
  if (!frame) return;
  const { x, y } = subtract(point, piece.origin);
  world.set(entity, JointFrame({ [end]: piece.entity, [`${end}x`]: x, [`${end}y`]: y }));
}

/** Gives each joint of a solid to the piece at its anchor. A joint whose anchor was `removed` is despawned. */
export function passJoints(solid: Solid, pieces: readonly Piece[], removed: readonly Ring[]): void {
  const { world } = solid;
  for (const kind of JOINT_KINDS) {
    const joints = world.query(kind.component);
    if (joints.size === 0) continue;
    // Every joint has the fields `a` and `b`, as its frame does.
    const { a, b } = storeOf(world, kind.component as typeof JointFrame).columns;
    const holds = (joint: Entity): boolean =>
      a[slotOf(joint)] === solid.entity || b[slotOf(joint)] === solid.entity;
    for (const joint of [...joints].filter(holds)) passJoint(solid, pieces, removed, kind, joint);
  }
}
