import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convexPieces } from './convex-pieces.ts';
import { outlineArea, outlineCentroid, outlineContains, outlineFault, turn } from './outline.ts';

const points = (...numbers) => numbers.flatMap((x, at) => (at % 2 ? [] : { x, y: numbers[at + 1] }));

test('an outline holds its inside and its edge, but not its notch', () => {
  const arrow = points(0, 0, 10, 5, 0, 10, 4, 5);
  expect(outlineArea(arrow)).toBe(30);
  expect(points(6, 5, 4, 5, 2, 5, 11, 5).map((point) => outlineContains(arrow, point))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('a repeated point or one in the middle of an edge is no fault; a spike of no width is', () => {
  expect(convexPieces(points(0, 0, 5, 0, 9, 0, 9, 9, 9, 9, 0, 0))).toEqual([points(0, 0, 9, 0, 9, 9)]);
  expect(outlineFault(points(0, 0, 5, 0, 9, 0, 9, 9, 9, 9, 0, 0))).toBeUndefined();
  expect(outlineFault(points(0, 0, 20, 0, 9, 0, 9, 9))).toMatch(/touch itself/);
  expect(outlineFault(points(1, 1, 1, 1, 1, 1))).toMatch(/collinear/);
});

test('convex pieces tile any outline, even on a grid where many corners line up', () => {
  const corner = fc.record({ x: fc.nat(5), y: fc.nat(5) });
  const grown = fc.array(fc.tuple(corner, fc.nat()), { minLength: 60, maxLength: 90 }).map((steps) =>
    steps.reduce(
      (outline, [point, at]) => {
        const next = outline.toSpliced(at % outline.length, 0, point);
        return outlineFault(next) ? outline : next;
      },
      points(0, 0, 5, 1, 2, 5),
    ),
  );
  const probes = Array.from({ length: 100 }, (_, at) => ({
    x: (at % 10) * 0.5013 + 0.1171,
    y: Math.floor(at / 10) * 0.4987 + 0.0733,
  }));
  fc.assert(
    fc.property(grown, fc.constantFrom(3, 8), (outline, most) => {
      const pieces = convexPieces(outline, most);
      expect(pieces.reduce((sum, piece) => sum + outlineArea(piece), 0)).toBeCloseTo(outlineArea(outline), 9);
      const isConvex = (piece) => piece.every((p, at) => turn(piece.at(at - 2), piece.at(at - 1), p) > 0);
      expect(pieces.filter((piece) => piece.length > most || !isConvex(piece))).toEqual([]);
      expect(probes.map((probe) => pieces.filter((piece) => outlineContains(piece, probe)).length)).toEqual(
        probes.map((probe) => Number(outlineContains(outline, probe))),
      );
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('the centroid is the centre of the area, in either winding and far from the origin', () => {
  // A 4 by 1 bar with its centre at (2, 0.5), and a 1 by 2 bar with its centre at (0.5, 2).
  const ell = points(0, 0, 4, 0, 4, 1, 1, 1, 1, 3, 0, 3);
  expect(outlineCentroid(ell)).toEqual({ x: 1.5, y: 1 });
  expect(outlineCentroid([...ell].reverse())).toEqual({ x: 1.5, y: 1 });
  expect(outlineCentroid(ell.map(({ x, y }) => ({ x: x + 1e9, y })))).toEqual({ x: 1e9 + 1.5, y: 1 });
});
