import fc from 'fast-check';
import { expect, test } from 'vitest';
import { firstDifference } from './first-difference.ts';

test('the first difference is the one that a plain search finds, at any alignment', () => {
  const values = fc.array(fc.float(), { minLength: 2, maxLength: 30 });
  const edits = fc.array(fc.tuple(fc.nat(), fc.float()), { maxLength: 3 });
  const property = fc.property(values, edits, fc.nat(), fc.nat(1), (floats, changes, from, offset) => {
    const a = Float32Array.from(floats).subarray(offset);
    const b = a.slice();
    for (const [at, value] of changes) b[at % b.length] = value;
    const start = from % a.length;
    const found = a.findIndex((value, i) => i >= start && value !== b[i] && !Object.is(value, b[i]));
    expect(firstDifference(a, b, start, a.length)).toBe(found < 0 ? a.length : found);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
