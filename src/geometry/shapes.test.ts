import { describe, expect, test } from 'vitest';
import { createRandom, magnitude } from '../index.ts';
import { SHAPE_NAMES, shapePieces } from './for-plugins.ts';
import { outlineArea, outlineContains, shapeArea, shapeContains, shapeOutline, shapeReach } from './index.ts';

const ARROW = [
  { x: 30, y: 0 },
  { x: -20, y: 20 },
  { x: -5, y: 0 },
  { x: -20, y: -20 },
];
const SAMPLES = [
  { shape: 'circle', radius: 25 },
  { shape: 'box', width: 50, height: 14 },
  { shape: 'polygon', sides: 13, radius: 28 },
  { shape: 'outline', points: ARROW },
  { shape: 'chain', points: ARROW, loop: false },
  { shape: 'capsule', radius: 12, length: 30 },
];

test('every kind of shape has a sample here', () => {
  expect(SAMPLES.map(({ shape }) => shape)).toEqual(SHAPE_NAMES);
});

describe.each(SAMPLES)('a $shape', (centred) => {
  const shape = { ...centred, x: 12, y: -7, angle: 0.6 };
  const { points, isClosed } = shapeOutline(shape, () => 2000);

  test('has the area of its outline, and of its pieces', () => {
    const areaOf = ({ kind, radius, corners }) =>
      ({ circle: () => Math.PI * radius ** 2, polygon: () => outlineArea(corners), chain: () => 0 })[kind]();
    const pieces = shapePieces(shape, 8);
    expect(shapeArea(shape)).toBeCloseTo(isClosed ? outlineArea(points) : 0, 1);
    // Half of each of a capsule's circles lies in its box.
    const twice = shape.shape === 'capsule' ? Math.PI * shape.radius ** 2 : 0;
    expect(shapeArea(shape) + twice).toBeCloseTo(pieces.reduce((sum, piece) => sum + areaOf(piece), 0));
    expect(Math.max(...pieces.map(({ corners }) => corners?.length ?? 0))).toBeLessThanOrEqual(8);
  });

  test('reaches as far as its outline', () => {
    expect(shapeReach(centred)).toBeCloseTo(Math.max(...shapeOutline(centred).points.map(magnitude)));
    expect(shapeReach(shape)).toBeGreaterThanOrEqual(Math.max(...points.map(magnitude)));
  });

  test('contains what its outline encloses, and with a margin the outline itself', () => {
    const random = createRandom(1);
    for (let round = 0; round < 200; round++) {
      const point = { x: random.next() * 80 - 30, y: random.next() * 80 - 45 };
      expect(shapeContains(shape, point)).toBe(isClosed && outlineContains(points, point));
    }
    expect(points.every(({ x, y }) => shapeContains(shape, { x: x + 0.9, y }, 1))).toBe(true);
  });
});
