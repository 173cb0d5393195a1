import type { WrapArea } from '../../../components/index.ts';
import { wrapAngle } from '../../../src/index.ts';
import { MOVE_STRIDE, type Moves } from '../engine/engine.ts';
import { addMove, createMoves, markAsleep, resetMoves } from '../engine/moves.ts';
import type { Copies } from './copies.ts';
import { type Member, settle } from './member.ts';
import type { WrappedBodies } from './wrapped-bodies.ts';

/** Turns the moves of copies into moves of members, inside the area. */
export class MemberMoves {
  readonly #moves = createMoves();
  readonly #bodies: WrappedBodies;
  readonly #copies: Copies;
  readonly #area: WrapArea;

  constructor(bodies: WrappedBodies, copies: Copies, area: WrapArea) {
    this.#bodies = bodies;
    this.#copies = copies;
    this.#area = area;
  }

  /** Brings the members up to date. It calls the engine last of all, which ends the life of a step's result. */
  gather({ count, bodies, values, asleep }: Moves): Moves {
    const area = this.#area;
    resetMoves(this.#moves, count);
    /** For each member that shares its mass: the mean of its copies' changes of pose, and of their velocities. */
    const means = new Map<Member, number[]>();
    for (let index = 0, at = 0; index < count; index++, at += MOVE_STRIDE) {
      const handle = bodies[index];
      const member = this.#bodies.edit(this.#copies.ownerOf(handle));
      if (member.shares > 1) {
        means.set(member, this.#addShare(member, handle, values.subarray(at), means.get(member)));
      } else if (handle === member.handle) {
        const { lapX, lapY } = member.copies[0];
        settle(member, area, values[at] - lapX * area.width, values[at + 1] - lapY * area.height);
        this.#record(member, values[at + 2], values[at + 3], values[at + 4], values[at + 5]);
        if (asleep[index]) markAsleep(this.#moves);
      }
    }
    for (const [member, [x, y, turn, velocityX, velocityY, angular]] of means) {
      settle(member, area, member.x + x, member.y + y);
      this.#record(member, member.angle + turn, velocityX, velocityY, angular);
      for (const copy of member.copies) {
        this.#copies.pose(member, copy);
        this.#copies.drive(member, copy);
      }
    }
    return this.#moves;
  }

  #addShare(member: Member, handle: number, move: Float64Array, sums = [0, 0, 0, 0, 0, 0]): number[] {
    const copy = member.copies.find((each) => each.handle === handle) ?? member.copies[0];
    const { x, y } = this.#copies.positionOf(member, copy);
    const parts = [move[0] - x, move[1] - y, wrapAngle(move[2] - member.angle), move[3], move[4], move[5]];
    return sums.map((sum, index) => sum + parts[index] / member.shares);
  }

  #record(member: Member, angle: number, velocityX: number, velocityY: number, angular: number): void {
    member.angle = angle;
    member.velocityX = velocityX;
    member.velocityY = velocityY;
    member.angular = angular;
    addMove(this.#moves, member.handle, member.x, member.y, angle, velocityX, velocityY, angular);
  }
}
