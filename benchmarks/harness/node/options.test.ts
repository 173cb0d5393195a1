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
  ['--browser', 'no option "--browser"'],
  ['polygons', 'as in: --scene polygons'],
])('%s is refused with the reason', (line, message) => {
  expect(() => readOptions(line.split(' '), 'suite')).toThrow(message);
});
