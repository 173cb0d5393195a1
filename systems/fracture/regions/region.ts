import { GRID, isNearLine, signedArea, snap } from '../../../src/geometry/for-plugins.ts';
import { add, outlineCentroid, outlineContains, scale } from '../../../src/geometry/index.ts';
import { distance, type Vector } from '../../../src/index.ts';

/** A closed line. It runs clockwise on screen round material, and the other way round a hole. */
export type Ring = readonly Vector[];

/** One connected piece of material: its outer ring, and then its holes. */
export type Region = readonly Ring[];

export interface Bounds {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const snapPoint = ({ x, y }: Vector): Vector => ({ x: snap(x), y: snap(y) });

export const areaOf = (rings: readonly Ring[]): number =>
  rings.reduce((sum, ring) => sum + signedArea(ring), 0);

export function perimeterOf(rings: readonly Ring[]): number {
  let sum = 0;
  for (const ring of rings) {
    for (let at = 0; at < ring.length; at++) sum += distance(ring[(at || ring.length) - 1], ring[at]);
  }
  return sum;
}

/** The width of a long strip, and half the side of a square. */
export const thicknessOf = (rings: readonly Ring[]): number =>
  (2 * Math.abs(areaOf(rings))) / perimeterOf(rings);

export function centroidOf(rings: readonly Ring[]): Vector {
  let moment = { x: 0, y: 0 };
  for (const ring of rings) moment = add(moment, outlineCentroid(ring), signedArea(ring));
  return scale(moment, 1 / areaOf(rings));
}

export function boundsOf(rings: readonly Ring[]): Bounds {
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const ring of rings) {
    for (const { x, y } of ring) {
      bounds.left = Math.min(bounds.left, x);
      bounds.top = Math.min(bounds.top, y);
      bounds.right = Math.max(bounds.right, x);
      bounds.bottom = Math.max(bounds.bottom, y);
    }
  }
  return bounds;
}

export const centerOf = ({ left, top, right, bottom }: Bounds): Vector => ({
  x: (left + right) / 2,
  y: (top + bottom) / 2,
});

/** The ring round some bounds, enlarged by a margin. */
export const ringAround = ({ left, top, right, bottom }: Bounds, margin = 0): Ring => [
  { x: left - margin, y: top - margin },
  { x: right + margin, y: top - margin },
  { x: right + margin, y: bottom + margin },
  { x: left - margin, y: bottom + margin },
];

/** How far rounding, and the width of a slice, can move an edge. */
export const ROUNDING = 4 * GRID;

/** Whether a point lies in the material of some rings that do not cross, or on its edge. */
export const ringsContain = (rings: readonly Ring[], point: Vector): boolean =>
  rings.filter((ring) => outlineContains(ring, point)).length % 2 === 1 ||
  rings.some((ring) => isNearLine(ring, true, point, ROUNDING));
