import type { WrapArea } from '../../../components/index.ts';
import type { Vector } from '../../../src/index.ts';
import type { BodyHandle, EngineWorld, ShapeDefinition, StepResult, Touch } from '../engine/engine.ts';
import { type Copy, isDynamic, isSameLap, type Lap, type Member } from './member.ts';
import { TouchCounts } from './touch-counts.ts';

/** Keeps the engine's bodies in the laps where members need them, and tells of their touches as the members'. */
export class Copies {
  readonly #inner: EngineWorld;
  readonly #area: WrapArea;
  /** The member of each copy. */
  #owners: BodyHandle[] = [];
  #touches = new TouchCounts();
  /** Touches that the engine dropped unreported when a ghost went. Another copy may take them up in this step. */
  #dropped: Touch[] = [];

  constructor(inner: EngineWorld, area: WrapArea) {
    this.#inner = inner;
    this.#area = area;
  }

  ownerOf(copy: BodyHandle): BodyHandle {
    return this.#owners[copy];
  }

  /** Notes a member's first copy. */
  add({ handle }: Member): void {
    this.#owners[handle] = handle;
  }

  /** Leaves a member with its first copy alone, and forgets all its touches. */
  strip(member: Member): void {
    for (const { handle } of member.copies) this.#touches.close(handle);
    for (const { handle } of member.copies.slice(1)) this.#inner.bodies.destroy(handle);
    member.copies = member.copies.slice(0, 1);
    member.shares = 1;
  }

  /** Where a member is in a lap. */
  positionOf({ x, y }: Member, { lapX, lapY }: Lap): Vector {
    return { x: x + lapX * this.#area.width, y: y + lapY * this.#area.height };
  }

  /** Gives one copy its member's pose. */
  pose(member: Member, copy: Copy): void {
    const { x, y } = this.positionOf(member, copy);
    this.#inner.bodies.setPose(copy.handle, x, y, member.angle);
  }

  /** Gives one copy its member's velocity. */
  drive({ velocityX, velocityY, angular }: Member, { handle }: Copy): void {
    this.#inner.bodies.setVelocity(handle, velocityX, velocityY, angular);
  }

  /** Moves a member's first copy to the first of these laps, and gives it a ghost in each of the others. */
  arrange(member: Member, [home, ...wanted]: readonly Lap[]): void {
    const [first, ...ghosts] = member.copies;
    const stays = isSameLap(first, home);
    if (stays && ghosts.length + wanted.length === 0) return;
    const copies = [{ ...home, handle: first.handle }];
    if (!stays) this.pose(member, copies[0]);

    for (const ghost of ghosts) {
      // A static ghost costs nothing to keep, and terrain is dear to make.
      const isKept =
        member.settings.type === 'static'
          ? !isSameLap(ghost, home)
          : wanted.some((lap) => isSameLap(lap, ghost));
      if (isKept) {
        copies.push(ghost);
        continue;
      }
      this.#drop(ghost);
      this.#inner.bodies.destroy(ghost.handle);
    }

    // Dynamic copies share the mass, so that their mean velocity keeps the momentum.
    const shares = isDynamic(member) ? 1 + wanted.length : 1;
    const shapes = (): ShapeDefinition[] =>
      member.build.shapes.map((shape) => ({ ...shape, density: shape.density / shares }));
    for (const copy of shares === member.shares ? [] : copies) {
      this.#drop(copy);
      this.#inner.bodies.setShapes(copy.handle, shapes());
      this.drive(member, copy);
    }
    for (const lap of wanted) {
      if (!copies.some((copy) => isSameLap(copy, lap))) copies.push(this.#createGhost(member, lap, shapes()));
    }
    member.shares = shares;
    member.copies = copies;
  }

  /** A step's touches, between members. */
  report({ begun, ended }: StepResult): Pick<StepResult, 'begun' | 'ended'> {
    for (const touch of begun) this.#touches.count(touch, 1);
    for (const touch of ended) this.#touches.count(touch, -1);
    return {
      begun: this.betweenMembers(begun),
      ended: [...this.#dropped.splice(0), ...this.betweenMembers(ended)],
    };
  }

  /** Pairs of copies as pairs of members. A body as wide as the world may touch itself, which is left out. */
  betweenMembers<Pair extends Pick<Touch, 'a' | 'b'>>(pairs: readonly Pair[]): Pair[] {
    return pairs
      .map((pair) => ({ ...pair, a: this.#owners[pair.a], b: this.#owners[pair.b] }))
      .filter(({ a, b }) => a !== b);
  }

  /** Returns a function that puts back what is known now. */
  snapshot(): () => void {
    const owners = this.#owners.slice();
    const touches = new TouchCounts(this.#touches);
    return () => {
      this.#owners = owners.slice();
      this.#touches = new TouchCounts(touches);
    };
  }

  #drop({ handle }: Copy): void {
    for (const touch of this.betweenMembers(this.#touches.close(handle))) this.#dropped.push(touch);
  }

  #createGhost(member: Member, lap: Lap, shapes: readonly ShapeDefinition[]): Copy {
    const { angle, settings } = member;
    const handle = this.#inner.bodies.create({
      position: this.positionOf(member, lap),
      angle,
      settings,
      shapes,
    });
    const ghost = { ...lap, handle };
    this.#owners[handle] = member.handle;
    if (settings.type !== 'static') this.drive(member, ghost);
    return ghost;
  }
}
