import type { WrapArea } from '../../../components/index.ts';
import { rotate } from '../../../src/index.ts';
import type { BodyHandle, JointDefinition } from '../engine/engine.ts';
import { BoundsTree } from '../queries/bounds-tree.ts';
import { searchLaps } from '../queries/search-laps.ts';
import { isDynamic, type Lap, type Member } from './member.ts';

/** Two members that may act on each other in the coming step, if `b` lies this many laps on from `a`. */
export interface Link extends Lap {
  readonly a: Member;
  readonly b: Member;
  /** They are at least this far apart. */
  readonly gap: number;
}

/** By handle. */
type Members = readonly (Member | undefined)[];

/** In metres: engines find a touch from a little way off. */
const MARGIN = 0.03;

/** A joint spans the short way between its anchors. */
export function jointLink(a: Member, b: Member, joint: JointDefinition, { width, height }: WrapArea): Link {
  const armA = rotate(joint.anchorA, a.angle);
  const armB = rotate(joint.anchorB, b.angle);
  return {
    a,
    b,
    gap: 0,
    lapX: width > 0 ? Math.round((a.x + armA.x - b.x - armB.x) / width) : 0,
    lapY: height > 0 ? Math.round((a.y + armA.y - b.y - armB.y) / height) : 0,
  };
}

/** The radius of a circle that the member will not leave in the step. */
function radiusOf({ build, velocityX, velocityY, angular, kick }: Member, dt: number): number {
  const speed = Math.sqrt(velocityX * velocityX + velocityY * velocityY) + kick;
  return build.reach * (1 + Math.min(1, Math.abs(angular) * dt)) + speed * dt + MARGIN;
}

const canMeet = (a: Member, b: Member): boolean =>
  (a.build.layer & b.build.mask) !== 0 &&
  (b.build.layer & a.build.mask) !== 0 &&
  (isDynamic(a) || isDynamic(b) || a.build.hasSensor || b.build.hasSensor);

/** A circle that a member stays in during a step. */
interface Range {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

/** The joints of a wrapping world, as the finder needs them. */
interface JointGraph {
  /** The members that are joined to one. */
  joinedTo(member: Member): readonly Member[];
}

/**
 * Finds the members whose laps must be chosen again, and which of them are near each other. A member is *concerned*
 * if it is at an edge or jointed, or may be pushed by one that is. The rest lie inside the area and need nothing.
 * Laps depend only on where the members are, so a group in which nothing has changed keeps those that it has.
 */
export class LinkFinder {
  readonly #area: WrapArea;
  readonly #tree = new BoundsTree();
  /** Every concerned member, and perhaps some that no longer are, with its range when it was last laid out. */
  #concerned = new Map<Member, Range>();
  /** The handles of the members that have changed since the last search, and a flag for each handle. */
  readonly #changed: BodyHandle[] = [];
  readonly #isChanged: boolean[] = [];
  /** The ranges of concerned members that have been destroyed since. */
  readonly #vacated: Range[] = [];
  #dt = Number.NaN;

  constructor(area: WrapArea) {
    this.#area = area;
  }

  noteChange({ handle }: Member): void {
    if (this.#isChanged[handle]) return;
    this.#isChanged[handle] = true;
    this.#changed.push(handle);
  }

  forget(member: Member): void {
    const range = this.#concerned.get(member);
    if (range) this.#vacated.push(range);
    this.#concerned.delete(member);
    this.#tree.delete(member.handle);
  }

  /** Both lists are sorted by handle. The laps that follow from them do not depend on the finder's history. */
  find(members: Members, joints: JointGraph, dt: number): { concerned: Member[]; links: Link[] } {
    if (dt !== this.#dt) for (const member of members) if (member) this.noteChange(member);
    this.#dt = dt;
    const changed: Member[] = [];
    for (const handle of this.#changed) {
      const member = members[handle];
      if (!member) continue;
      this.#tree.set(handle, member.x, member.y, radiusOf(member, dt));
      changed.push(member);
    }

    // When much has changed, it is less work to start from the edges than to look around each change.
    const isWhole = 2 * changed.length >= this.#concerned.size;
    const concerned = new Set(
      (isWhole ? [...this.#concerned.keys(), ...changed] : changed).filter(
        (member) => this.#isAtEdge(member, radiusOf(member, dt)) || joints.joinedTo(member).length > 0,
      ),
    );
    if (isWhole) this.#concerned = new Map();
    else this.#addNeighbours(changed, members, concerned);
    const links = this.#spread(concerned, members, joints, isWhole);

    for (const member of concerned) this.#concerned.set(member, this.#rangeOf(member));
    for (const handle of this.#changed) this.#isChanged[handle] = false;
    this.#changed.length = this.#vacated.length = 0;
    links.sort(
      (p, q) => p.a.handle - q.a.handle || p.b.handle - q.b.handle || p.lapX - q.lapX || p.lapY - q.lapY,
    );
    return { concerned: [...concerned].sort((a, b) => a.handle - b.handle), links };
  }

  /** Adds the changed members that are concerned or near one that is, and those that they or the destroyed have left. */
  #addNeighbours(changed: readonly Member[], members: Members, concerned: Set<Member>): void {
    const left = [...this.#vacated];
    for (const member of changed) {
      const before = this.#concerned.get(member);
      if (before) {
        left.push(before);
        concerned.add(member);
      } else {
        this.#search(
          this.#rangeOf(member),
          members,
          (other) => this.#concerned.has(other) && concerned.add(member),
        );
      }
    }
    for (const range of left)
      this.#search(range, members, (other) => this.#concerned.has(other) && concerned.add(other));
  }

  /** Adds all that the concerned members may push or pull, and so on. Returns the links between them. */
  #spread(concerned: Set<Member>, members: Members, joints: JointGraph, isWhole: boolean): Link[] {
    const area = this.#area;
    const links: Link[] = [];
    for (const a of concerned) {
      const joined = joints.joinedTo(a);
      for (const b of joined) concerned.add(b);
      // What is not dynamic carries no push from one neighbour to another.
      const isPassive = !isDynamic(a) && joined.length === 0;
      // A static body keeps its ghosts, so it need not find again all that rests on it.
      if (isPassive && !isWhole && a.settings.type === 'static' && !this.#isChanged[a.handle]) continue;
      const range = this.#rangeOf(a);
      this.#search(range, members, (b, lapX, lapY) => {
        if (b === a || !canMeet(a, b) || (isPassive && isWhole && lapX === 0 && lapY === 0)) return;
        const x = b.x + lapX * area.width - a.x;
        const y = b.y + lapY * area.height - a.y;
        const reach = range.radius + radiusOf(b, this.#dt);
        if (x * x + y * y > reach * reach) return;
        concerned.add(b);
        const gap = Math.max(0, Math.sqrt(x * x + y * y) - (a.build.reach + b.build.reach + MARGIN));
        // A pair that is found from both ends is listed twice, which does no harm.
        links.push(
          a.handle < b.handle ? { a, b, gap, lapX, lapY } : { a: b, b: a, gap, lapX: -lapX, lapY: -lapY },
        );
      });
    }
    return links;
  }

  #rangeOf(member: Member): Range {
    return { x: member.x, y: member.y, radius: radiusOf(member, this.#dt) };
  }

  #search(
    { x, y, radius }: Range,
    members: Members,
    visit: (member: Member, lapX: number, lapY: number) => unknown,
  ): void {
    const sweep = { x, y, dx: 0, dy: 0, reachX: radius, reachY: radius };
    searchLaps(this.#tree, this.#area, sweep, (handle, lapX, lapY) => {
      const member = members[handle];
      if (member) visit(member, lapX, lapY);
    });
  }

  #isAtEdge({ x, y, copies }: Member, range: number): boolean {
    const area = this.#area;
    return (
      copies.length > 1 ||
      copies[0].lapX !== 0 ||
      copies[0].lapY !== 0 ||
      (area.width > 0 && (x - range < area.x || x + range > area.x + area.width)) ||
      (area.height > 0 && (y - range < area.y || y + range > area.y + area.height))
    );
  }
}
