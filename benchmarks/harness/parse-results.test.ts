import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compareResults } from '../report/compare.ts';
import { htmlReport } from '../report/html-report.ts';
import { MAX_RESULTS_BYTES, parseResults, stringifyResults } from './parse-results.ts';

const fixture = readFileSync(new URL('fixtures/version-1.json', import.meta.url), 'utf8');
const parse = (text, encoding = 'utf8') => parseResults(Buffer.from(text, encoding));
const edited = (change) => {
  const results = JSON.parse(fixture);
  change(results);
  return JSON.stringify(results);
};

test.each([
  ['as written', fixture, 'utf8'],
  ['with a byte-order mark and CRLF', `\uFEFF${fixture.replaceAll('\n', '\r\n')}`, 'utf8'],
  ['in UTF-16', `\uFEFF${fixture}`, 'utf16le'],
])('a file of version 1 is read whole, %s', (_, text, encoding) => {
  expect(parse(text, encoding)).toEqual(JSON.parse(fixture));
});

test('a file with timelines and behaviour is read whole, and is written as it was', () => {
  const text = readFileSync(new URL('fixtures/version-1-with-timelines.json', import.meta.url), 'utf8');
  const results = parse(text);
  expect(results).toEqual(JSON.parse(text));
  expect(parse(stringifyResults(results))).toEqual(results);
  expect(htmlReport(results)).toContain('Greatest distance from box2d');
});

test('results with no slow frames listed still compare, and show a stall', () => {
  const [before, after] = [parse(fixture), parse(fixture)];
  expect(compareResults(before, after).changes).toEqual([]);
  const { main } = after.tables[0].rows.find(({ subject }) => subject === 'bolide');
  const stalled = [main.p95 * 2 + 50, main.p95 * 2 + 51];
  main.tails = { p95: stalled, p99: stalled, worst: stalled, overBudget: [10, 10] };
  expect(compareResults(before, after).changes).toMatchObject([{ statistic: 'p95', outcome: 'worse' }]);
});

test('text from a file cannot steer a terminal', () => {
  const text = edited(({ environment }) => Object.assign(environment, { host: '\x1b[2J' }));
  expect(parse(text).environment.host).toBe('\uFFFD[2J');
});

test.each([
  ['is empty', ''],
  ['is not JSON', fixture.slice(0, 300)],
  ['is not a results file', 'null'],
  ['is not a results file', '['.repeat(50_000) + ']'.repeat(50_000)],
  ['too large', ' '.repeat(MAX_RESULTS_BYTES + 1)],
  ['version 2, and this Bolide reads up to 1', edited((results) => Object.assign(results, { version: 2 }))],
  [
    'tables[0].rows[0].main.median is "3"',
    edited(({ tables }) => Object.assign(tables[0].rows[0].main, { median: '3' })),
  ],
  ['tables[0].rows[0].main.runs is a list', edited(({ tables }) => tables[0].rows[0].main.runs.splice(0))],
  ['environment is missing', edited((results) => delete results.environment)],
])('a bad file is refused: %s', (message, text) => {
  expect(() => parse(text)).toThrow(message);
});
