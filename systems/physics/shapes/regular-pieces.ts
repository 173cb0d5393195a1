import type { Vector } from '../../../src/index.ts';
import { type Geometry, MAX_CORNERS } from '../engine/engine.ts';

const CENTER: Vector = { x: 0, y: 0 };

/**
 * A regular polygon around the origin, as pieces that every engine takes. Past the engines' limit
 * it is cut like a pie: the slices tile it exactly, so its outline and mass stay true.
 */
export function regularPieces(corners: readonly Vector[]): Geometry[] {
  const sides = corners.length;
  if (sides <= MAX_CORNERS) return [{ kind: 'polygon', corners }];
  // Three slices or more keep each one under half a turn, and so convex.
  const slices = Math.max(3, Math.ceil(sides / (MAX_CORNERS - 2)));
  const ring = [...corners, corners[0]];
  const cut = (slice: number): number => Math.round((slice * sides) / slices);
  return Array.from({ length: slices }, (_, slice) => ({
    kind: 'polygon',
    corners: [CENTER, ...ring.slice(cut(slice), cut(slice + 1) + 1)],
  }));
}
