import { expect, test } from 'vitest';
import { summarise } from './results.ts';
import { formatTable } from './table.ts';

const run = (main, value) => ({
  main,
  done: main.map((time) => time * 10),
  check: { label: 'pixels lit', value },
});

test('times are medians over all runs, with the spread between runs', () => {
  const result = summarise('bolide', [run([1, 2, 90], 5), run([3, 4, 5], 5)]);
  expect(result).toMatchObject({ main: 3.5, done: 35, mainSpread: [2, 4] });
});

test('a subject fails its check if any run drew nothing, or if it drew far less than the others', () => {
  const lit = { blank: [100, 0], sparse: [60], a: [100], b: [98], c: [103] };
  const results = Object.entries(lit).map(([name, values]) =>
    summarise(
      name,
      values.map((value) => run([1], value)),
    ),
  );
  const failed = formatTable(results, [])
    .split('\n')
    .filter((line) => line.includes('FAILED'));
  expect(failed.map((line) => line.trim().split(' ')[0])).toEqual(['blank', 'sparse']);
});

test('a target is judged on the ratio to its peer', () => {
  const results = [summarise('bolide', [run([2], 1)]), summarise('peer', [run([10], 1)])];
  const table = formatTable(
    results,
    [0.1, 0.25].map((atMost) => ({ peer: 'peer', measure: 'main', atMost })),
  );
  expect(table).toContain('0.200 of peer (target 0.1: MISSED)');
  expect(table).toContain('0.200 of peer (target 0.25: met)');
});
