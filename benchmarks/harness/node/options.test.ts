import { expect, test } from 'vitest';
import { readOptions } from './options.ts';

test('a list may have commas or be repeated, and a threshold is in percent', () => {
  const options = readOptions(
    ['--scene', 'a, b', '--scene=c', '--count', '5,50', '--threshold', '25'],
    'suite',
  );
  expect(options).toMatchObject({
    scenes: ['a', 'b', 'c'],
    counts: [5, 50],
    threshold: 0.25,
    runs: undefined,
  });
});

test.each([
  ['--count 10k', '--count is "10k"'],
  ['--count 1000001', 'from 1 to 1000000'],
  ['--runs 0', '--runs is "0"'],
  ['--json --all', '--json needs a value'],
  ['--all=no', '--all takes no value'],
  ['--capacity gpu', '--capacity is "gpu"'],
  ['--budget 0', 'give a number above 0'],
  ['--gate p95', 'add --compare'],
  ['--compare a.json --gate p90', 'Choose from: median, p95, p99, worst, over-budget'],
  ['--from a.json --trace b.json', 'needs a new run'],
  ['--browser', 'no option "--browser"'],
  ['polygons', 'as in: --scene polygons'],
])('%s is refused with the reason', (line, message) => {
  expect(() => readOptions(line.split(' '), 'suite')).toThrow(message);
});
