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

// Replays depend on these very bits, so even a more accurate result would be a breaking change.
test.each([
  [0.1, 0.09983341664682815, 0.9950041652780257, 3.108271657711546],
  [-1, -0.8414709848078965, 0.5403023058681398, -2.819842099193151],
  [2.5, 0.5984721441039564, -0.8011436155469337, 2.4468543773930898],
  [4, -0.7568024953079282, -0.6536436208636119, 2.214297435588181],
  [-100.75, -0.2172878636707302, 0.9761075679972009, -1.6005642059117247],
  [1000000, -0.34999350217129294, 0.9367521275331447, 1.5707993267948965],
  [1000000000000, -0.6112078499756778, 0.7914701283864789, 1.5707963267978966],
])('sin, cos and atan2 of %d keep their fixed bits', (value, ...results) => {
  expect([sin(value), cos(value), atan2(value, -3)]).toEqual(results);
});
