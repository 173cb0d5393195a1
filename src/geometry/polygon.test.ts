import fc from 'fast-check';
import { expect, test } from 'vitest';
import { polygonArea, polygonContains, polygonCorners } from './polygon.ts';

const polygon = fc.record({
  sides: fc.integer({ min: 3, max: 64 }),
  radius: fc.integer({ min: 1, max: 500 }),
});
const point = fc.record({ x: fc.integer({ min: -500, max: 500 }), y: fc.integer({ min: -500, max: 500 }) });
const angle = fc.integer({ min: -700, max: 700 }).map((hundredths) => hundredths / 100);
const sidesOf = (corners) => corners.map((from, index) => [from, corners[(index + 1) % corners.length]]);

test('the radius reaches the corners: a square of radius 100 has area 20,000 and a corner on +x', () => {
  expect(polygonArea({ sides: 4, radius: 100 })).toBeCloseTo(20_000, 9);
  expect(polygonCorners({ sides: 4, radius: 100 }, { x: 5, y: 7 })[0]).toEqual({ x: 105, y: 7 });
});

test('the area is that of the corners', () => {
  const property = fc.property(polygon, point, angle, (shape, centre, turn) => {
    const doubled = sidesOf(polygonCorners(shape, centre, turn)).reduce(
      (sum, [a, b]) => sum + a.x * b.y - b.x * a.y,
      0,
    );
    expect(polygonArea(shape)).toBeCloseTo(doubled / 2, 5);
  });
  fc.assert(property, { seed: 1 });
});

test('a point is contained when it is inside every side, and so is each corner', () => {
  const property = fc.property(polygon, point, point, angle, (shape, probe, centre, turn) => {
    const corners = polygonCorners(shape, centre, turn);
    const inside = sidesOf(corners).every(
      ([a, b]) => (b.x - a.x) * (probe.y - a.y) - (b.y - a.y) * (probe.x - a.x) > -1e-7,
    );
    expect(polygonContains(shape, probe, centre, turn)).toBe(inside);
    expect(corners.every((corner) => polygonContains(shape, corner, centre, turn))).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('fewer than three sides are refused', () => {
  expect(() => polygonArea({ sides: 2, radius: 1 })).toThrow('Polygon.sides is 2');
});
