import fc from 'fast-check';
import { expect, test } from 'vitest';
import { magnitude, polar, TAU, wrapAngle } from '../index.ts';
import {
  add,
  angleOf,
  clampLength,
  cross,
  dot,
  lerp,
  normalize,
  scale,
  subtract,
  turnTowards,
} from './vectors.ts';

const number = fc.integer({ min: -1e6, max: 1e6 }).map((value) => value / 997);
const vector = fc.record({ x: number, y: number });

test('sums and products', () => {
  const [a, b] = [
    { x: 1, y: 2 },
    { x: -3, y: 5 },
  ];
  expect([add(a, b), add(a, b, 2), subtract(a, b), scale(a, 3)]).toEqual([
    { x: -2, y: 7 },
    { x: -5, y: 12 },
    { x: 4, y: -3 },
    { x: 3, y: 6 },
  ]);
  expect([dot(a, b), cross(a, b), cross(polar(0), polar(TAU / 4))]).toEqual([7, 11, 1]);
});

test('a length is set or limited without a change of direction, and a zero vector gives no NaN', () => {
  expect(normalize({ x: 0, y: 0 })).toEqual({ x: 0, y: 0 });
  expect(clampLength({ x: 3, y: 4 }, 10)).toEqual({ x: 3, y: 4 });
  expect(clampLength({ x: 30, y: 40 }, 10)).toEqual({ x: 6, y: 8 });
  fc.assert(
    fc.property(vector.filter(magnitude), (any) => {
      const [found, expected] = [normalize(any, 7), polar(angleOf(any), 7)];
      expect(magnitude(subtract(found, expected))).toBeLessThan(1e-12);
    }),
    { seed: 1 },
  );
});

test('a blend reaches both ends exactly', () => {
  expect(lerp({ x: 0, y: 8 }, { x: 4, y: 0 }, 0.25)).toEqual({ x: 1, y: 6 });
  fc.assert(
    fc.property(vector, vector, (from, to) => {
      expect(magnitude(subtract(lerp(from, to, 0), from)) + magnitude(subtract(lerp(from, to, 1), to))).toBe(
        0,
      );
    }),
    { seed: 1 },
  );
});

test('an angle turns the short way, no faster than it may, and stops at its target', () => {
  expect(turnTowards(3, -3, 0.1)).toBeCloseTo(3.1);
  expect(turnTowards(3, -3, 1)).toBeCloseTo(TAU - 3);
  expect(turnTowards(1, 2, -1)).toBe(1);
  fc.assert(
    fc.property(number, number, (angle, target) => {
      const left = Math.abs(wrapAngle(target - turnTowards(angle, target, 0.5)));
      expect(left).toBeCloseTo(Math.max(0, Math.abs(wrapAngle(target - angle)) - 0.5), 9);
    }),
    { seed: 1 },
  );
});
