import { expect, test } from 'vitest';
import { ProblemReporter } from './index.ts';

test('a problem is thrown once while it lasts, and again if it comes back', () => {
  const problems = new ProblemReporter();
  const run = (...found) => {
    for (const problem of found) problems.report(problem);
    try {
      problems.throwNew();
    } catch (error) {
      return error.errors ? `${error.errors.length}: ${error.message}` : error;
    }
  };
  const own = new RangeError('a');
  expect(run(own, 'a')).toBe(own);
  expect([run('a'), run('a', 'b').message, run('b'), run('a').message]).toEqual([
    undefined,
    'b',
    undefined,
    'a',
  ]);
  expect(run(...'cdefghi')).toBe('7: c\nd\ne\nf\ng\nAnd 2 more.');
});
