/** A capsule reaches every engine as two circles and a box, so an adapter needs no shape of its own for it. */

import { shapePieces } from '../../../src/geometry/for-plugins.ts';
import { outlineArea, type Shape, shapeArea } from '../../../src/geometry/index.ts';
import { type Geometry, MAX_CORNERS } from '../engine/engine.ts';

type Capsule = Shape & { shape: 'capsule' };

/** An engine needs some mass in every piece. */
const MOST_IN_CAPS = 0.98;

/**
 * The pieces of a capsule around the origin. The box is narrower by `inset` on each side, so that a capsule on its
 * side rests on its circles, and rolls from an end without a bump.
 */
export function capsulePieces({ radius, length }: Capsule, inset: number): Geometry[] {
  const cap = (y: number): Geometry => ({ kind: 'circle', center: { x: 0, y }, radius });
  if (length < 2 * inset) return [cap(0)];
  const y = length / 2;
  return [
    cap(-y),
    cap(y),
    ...shapePieces({ shape: 'box', width: 2 * (radius - inset), height: length }, MAX_CORNERS),
  ];
}

/**
 * What to multiply the density of each piece by, as the pieces overlap. The whole then has the mass of the capsule,
 * and as nearly as these pieces can, its moment of inertia. The pieces are in metres.
 */
export function capsuleDensities(
  capsule: Capsule,
  pieces: readonly Geometry[],
  pixelsPerMeter: number,
): number[] {
  const [radius, length] = [capsule.radius / pixelsPerMeter, capsule.length / pixelsPerMeter];
  const area = shapeArea({ shape: 'capsule', radius, length });
  const disc = Math.PI * radius * radius;
  const box = pieces.find((piece) => piece.kind === 'polygon');
  if (!box) return [area / disc];
  // Moments of inertia about the centre, for a mass of 1.
  const ofCircles = (radius * radius) / 2 + (length * length) / 4;
  const ofBox = (radius * radius) / 3 + (length * length) / 12;
  const ofHalfCircles = ofCircles + (4 * radius * length) / (3 * Math.PI);
  const wanted = (disc * ofHalfCircles + (area - disc) * ofBox) / area;
  const inCaps = area * Math.min(MOST_IN_CAPS, (wanted - ofBox) / (ofCircles - ofBox));
  return pieces.map((piece) =>
    piece === box ? (area - inCaps) / outlineArea(box.corners) : inCaps / 2 / disc,
  );
}
