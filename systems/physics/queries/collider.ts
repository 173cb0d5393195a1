import { shapePieces } from '../../../src/geometry/for-plugins.ts';
import type { Shape } from '../../../src/geometry/index.ts';
import { magnitude, type Vector } from '../../../src/index.ts';
import { type Geometry, MAX_CORNERS } from '../engine/engine.ts';
import { BoundsTree, type Sweep } from './bounds-tree.ts';
import { type Hull, hullsOf, hullsOfPiece } from './hull.ts';

/** A piece that has an inside. */
export type Solid = Exclude<Geometry, { kind: 'chain' }>;

/** In pixels. It keeps rounding from hiding a box that is only just touched. */
export const MARGIN = 0.01;

/** Up to this many elements, testing them all is quicker than searching a tree. */
const FEW = 12;
const ALL_OF_FEW = Int32Array.from({ length: FEW }, (_, element) => element);

/** How far a piece reaches from its body's origin. */
export function reachOf(piece: Geometry): number {
  if (piece.kind === 'circle') return magnitude(piece.center) + piece.radius;
  const points = piece.kind === 'polygon' ? piece.corners : piece.points;
  return points.reduce((far, point) => Math.max(far, magnitude(point)), 0);
}

/** An upright box, by its centre and half-sizes. */
export interface Bounds extends Vector {
  readonly reachX: number;
  readonly reachY: number;
}

/** The smallest upright box round some points. */
export function boundsOf(points: readonly Vector[]): Bounds {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    reachX: (right - left) / 2,
    reachY: (bottom - top) / 2,
  };
}

/** Points with the same bounds as the piece. */
function extremesOf(piece: Geometry): readonly Vector[] {
  if (piece.kind !== 'circle') return piece.kind === 'polygon' ? piece.corners : piece.points;
  return [-piece.radius, piece.radius].map((by) => ({ x: piece.center.x + by, y: piece.center.y + by }));
}

function isSamePart(a: Shape, b: Shape): boolean {
  for (const field in a) if (Reflect.get(a, field) !== Reflect.get(b, field)) return false;
  for (const field in b) if (!(field in a)) return false;
  return true;
}

/**
 * A body's shapes in its own frame, ready for queries. Its *elements* are numbered from 0: first the solid pieces,
 * then the edges of its chain. If there are many, a tree finds the ones near a query.
 */
export class Collider {
  readonly solids: readonly Solid[];
  /** The points of the chain, with the first one again at the end of a loop. Edge i goes from point i to the next. */
  readonly chain: readonly Vector[] = [];
  readonly isLoop: boolean = false;
  /** How far the shapes reach from the origin. */
  readonly reach: number;
  /** Only for shapes that fill little of the square of their reach, such as a floor. */
  readonly tightBounds: Bounds | undefined;
  /** The elements that the last search found, in ascending order. */
  found: Readonly<Int32Array> = ALL_OF_FEW;
  readonly #parts: readonly Shape[];
  readonly #size: number;
  #tree: BoundsTree | undefined;
  #solidHulls: readonly Hull[] | undefined;

  constructor(parts: readonly Shape[]) {
    const pieces = parts.flatMap((part) => shapePieces(part, MAX_CORNERS));
    const chain = pieces.find((piece) => piece.kind === 'chain');
    this.#parts = parts;
    this.solids = pieces.filter((piece) => piece.kind !== 'chain');
    if (chain) this.chain = chain.loop ? [...chain.points, chain.points[0]] : chain.points;
    if (chain) this.isLoop = chain.loop;
    this.#size = this.solids.length + Math.max(0, this.chain.length - 1);
    this.reach = pieces.reduce((far, piece) => Math.max(far, reachOf(piece)), 0);
    const bounds = boundsOf(pieces.flatMap(extremesOf));
    if (3 * bounds.reachX * bounds.reachY < this.reach * this.reach) this.tightBounds = bounds;
  }

  /** Whether it was made from equal parts. A world shares equal lists of points, so those are compared by identity. */
  isOf(parts: readonly Shape[]): boolean {
    return (
      parts.length === this.#parts.length && parts.every((part, at) => isSamePart(part, this.#parts[at]))
    );
  }

  /** Lists in `found` the elements that the sweep may touch. Returns how many. */
  search(sweep: Sweep): number {
    if (this.#size <= FEW) return this.#size;
    this.#tree ??= this.#buildTree();
    const count = this.#tree.search(sweep, 0, 0);
    const { found } = this.#tree;
    // Of two elements that are met at the same moment the later one counts, so their order must be fixed.
    if (count > 1) found.subarray(0, count).sort();
    this.found = found;
    return count;
  }

  /** An element as a hull. The pieces of a capsule all give the whole capsule. */
  hullOf(element: number): Hull {
    const edge = element - this.solids.length;
    if (edge >= 0) return { corners: [this.chain[edge], this.chain[edge + 1]], radius: 0 };
    this.#solidHulls ??= this.#parts.flatMap((part) => {
      const pieces = part.shape === 'chain' ? [] : shapePieces(part, MAX_CORNERS);
      const whole = part.shape === 'capsule' ? hullsOf(part) : undefined;
      return pieces.flatMap((piece) => whole ?? hullsOfPiece(piece));
    });
    return this.#solidHulls[element];
  }

  #buildTree(): BoundsTree {
    const { solids, chain } = this;
    const tree = new BoundsTree();
    for (let element = 0; element < this.#size; element++) {
      const edge = element - solids.length;
      const { x, y, reachX, reachY } = boundsOf(
        edge < 0 ? extremesOf(solids[element]) : [chain[edge], chain[edge + 1]],
      );
      tree.set(element, x, y, reachX + MARGIN, reachY + MARGIN);
    }
    return tree;
  }
}
