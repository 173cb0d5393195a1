import type { WrapArea } from '../../../components/index.ts';
import { rotate } from '../../../src/index.ts';
import type { JointDefinition } from '../engine/engine.ts';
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
function rangeOf({ build, velocityX, velocityY, angular, kick }: Member, dt: number): number {
  const speed = Math.sqrt(velocityX * velocityX + velocityY * velocityY) + kick;
  return build.reach * (1 + Math.min(1, Math.abs(angular) * dt)) + speed * dt + MARGIN;
}

const canMeet = (a: Member, b: Member): boolean =>
  (a.build.layer & b.build.mask) !== 0 &&
  (b.build.layer & a.build.mask) !== 0 &&
  (isDynamic(a) || isDynamic(b) || a.build.hasSensor || b.build.hasSensor);

/** Finds the members that the edges of the area concern, and which of them are near each other. */
export class LinkFinder {
  readonly #area: WrapArea;
  readonly #tree = new BoundsTree();

  constructor(area: WrapArea) {
    this.#area = area;
  }

  forget(member: Member): void {
    this.#tree.delete(member.handle);
  }

  /**
   * Spreads from the members that are at an edge or jointed, through all that may push each other. The rest lie
   * inside the area and need nothing. Both lists are in an order that depends on the members alone.
   */
  find(
    members: readonly (Member | undefined)[],
    jointed: ReadonlySet<Member>,
    dt: number,
  ): { concerned: Member[]; links: Link[] } {
    const area = this.#area;
    const concerned = new Set(jointed);
    for (const member of members) {
      if (!member) continue;
      const range = rangeOf(member, dt);
      this.#tree.set(member.handle, member.x, member.y, range);
      if (this.#isAtEdge(member, range)) concerned.add(member);
    }

    const links: Link[] = [];
    for (const a of concerned) {
      const range = rangeOf(a, dt);
      const sweep = { x: a.x, y: a.y, dx: 0, dy: 0, reachX: range, reachY: range };
      searchLaps(this.#tree, area, sweep, (handle, lapX, lapY) => {
        const b = members[handle];
        if (!b || b === a || !canMeet(a, b)) return;
        const x = b.x + lapX * area.width - a.x;
        const y = b.y + lapY * area.height - a.y;
        const reach = range + rangeOf(b, dt);
        if (x * x + y * y > reach * reach) return;
        // What is not dynamic carries no push from one neighbour to another.
        if (!isDynamic(a) && !jointed.has(a) && lapX === 0 && lapY === 0) return;
        concerned.add(b);
        const gap = Math.max(0, Math.sqrt(x * x + y * y) - (a.build.reach + b.build.reach + MARGIN));
        // A pair that is found from both ends is listed twice, which does no harm.
        links.push(
          a.handle < handle ? { a, b, gap, lapX, lapY } : { a: b, b: a, gap, lapX: -lapX, lapY: -lapY },
        );
      });
    }
    links.sort(
      (p, q) => p.a.handle - q.a.handle || p.b.handle - q.b.handle || p.lapX - q.lapX || p.lapY - q.lapY,
    );
    return { concerned: [...concerned].sort((a, b) => a.handle - b.handle), links };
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
