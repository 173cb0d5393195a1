import fc from 'fast-check';
import { expect, test } from 'vitest';
import { atan2, cos, sin, TAU, wrapAngle } from './trigonometry.ts';

const within = (limit) =>
  fc.oneof(
    fc.double({ min: -limit, max: limit, noNaN: true }),
    fc.integer().map((n) => (n / 2 ** 31) * limit),
  );
const options = { seed: 1, numRuns: 3000 };

test.each([7, 1e6])('sin and cos are within 1e-15 of the built-in ones up to %d radians', (limit) => {
  const isClose = (angle) =>
    Math.abs(sin(angle) - Math.sin(angle)) < 1e-15 && Math.abs(cos(angle) - Math.cos(angle)) < 1e-15;
  fc.assert(fc.property(within(limit), isClose), options);
});

test('atan2 is within 1e-15 of the built-in one', () => {
  fc.assert(
    fc.property(within(1e4), within(1e4), (y, x) => Math.abs(atan2(y, x) - Math.atan2(y, x)) < 1e-15),
    options,
  );
});

test('zeros, infinities and NaN behave as in Math', () => {
  const edges = [0, -0, 1, -1, Infinity, -Infinity, Number.NaN];
  for (const y of edges) for (const x of edges) expect(atan2(y, x), `${y}, ${x}`).toBe(Math.atan2(y, x));
  expect([sin(0), cos(0), sin(Infinity), cos(Number.NaN)]).toEqual([0, 1, Number.NaN, Number.NaN]);
  expect(Math.abs(sin(1e300))).toBeLessThanOrEqual(1);
});

test('wrapAngle keeps the direction and lands within half a turn', () => {
  expect(wrapAngle(3 * TAU + 1)).toBeCloseTo(1, 12);
  expect(wrapAngle(-TAU - 4)).toBeCloseTo(TAU - 4, 12);
});
