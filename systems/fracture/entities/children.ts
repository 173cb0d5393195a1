import { Parent, Rotation, Scale } from '../../../components/index.ts';
import { type Entity, Local, rotate, type Vector, type World } from '../../../src/index.ts';
import { componentsOf, storeOf } from '../../../src/plugin-kit/index.ts';
import { shiftTweens } from '../../tweens/index.ts';
import { type Piece, pieceAt } from './piece.ts';
import type { Solid } from './solid.ts';

const scaleOf = (world: World, entity: Entity): Vector =>
  world.has(entity, Scale) ? world.get(entity, Scale) : { x: 1, y: 1 };

/** Moves a child by a vector of its parent's frame. An offset is counted before the parent's `Scale`. */
function moveChild(world: World, child: Entity, by: Vector): void {
  const offset = world.edit(child, Parent);
  const scale = scaleOf(world, offset.entity);
  const [x, y] = [by.x / scale.x, by.y / scale.y].map((each) => (Math.abs(each) < 1e30 ? each : 0));
  offset.x += x;
  offset.y += y;
  shiftTweens(world, child, Parent, { x, y });
}

/** Keeps a piece that is itself a child at its new position, which lies `by` from the old one in the world. */
export function moveUnderParent(world: World, piece: Entity, by: Vector): void {
  const parent = world.get(piece, Parent).entity;
  const angle = world.has(parent, Rotation) ? world.get(parent, Rotation).angle : 0;
  moveChild(world, piece, rotate(by, -angle));
}

/** Gives each child of a solid to the piece under it, and keeps it where it is. */
export function passChildren({ world, entity }: Solid, pieces: readonly Piece[]): void {
  if (!componentsOf(world).includes(Parent)) return;
  const parents = storeOf(world, Parent).columns.entity;
  for (const slot of world.query(Parent).slots) {
    if (parents[slot] !== entity) continue;
    const child = world.entityAt(slot);
    // A rollback could not undo a change to a Local child of a simulated entity.
    if (world.has(child, Local) !== world.has(entity, Local)) continue;
    const offset = world.edit(child, Parent);
    const scale = scaleOf(world, entity);
    const piece = pieceAt(pieces, { x: offset.x * scale.x, y: offset.y * scale.y });
    offset.entity = piece.entity;
    moveChild(world, child, { x: -piece.origin.x, y: -piece.origin.y });
  }
}
