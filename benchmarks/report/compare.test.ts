import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blank, resultsOf, row, times } from '../../tests/support/bench-results.ts';
import { summarise } from '../harness/rows.ts';
import { compareResults } from './compare.ts';
import { formatComparison } from './format-comparison.ts';
import { markdownSummary } from './markdown-summary.ts';

const compare = (before, after, options) => compareResults(resultsOf(before), resultsOf(after), options);
const steady = row('bolide', [2, 2.1, 2.2]);

test.each([
  ['every run is slower', [2, 2.1, 2.2], [3, 3.1, 3.3], ['worse']],
  ['every run is faster', [2, 2.1, 2.2], [1, 1.1, 1.2], ['better']],
  ['the runs overlap', [2, 2.1, 2.9], [2.2, 3, 3.1], ['noise']],
  ['the change is under the threshold', [2, 2, 2], [2.1, 2.1, 2.1], []],
  ['the change is a few ticks of the clock', [0.005, 0.005], [0.02, 0.02], []],
  ['a single run is within the slow frames of the other', [2], [2.5], ['noise']],
  ['a single run is beyond them', [2], [4], ['worse']],
])('when %s', (_, before, after, outcomes) => {
  const { changes, regressed } = compare([row('bolide', before)], [row('bolide', after)]);
  expect(changes.map(({ outcome }) => outcome)).toEqual(outcomes);
  expect(regressed).toBe(outcomes.includes('worse'));
});

test('runs that overlap are never a regression, and swapping the files swaps worse and better', () => {
  const runs = fc.array(fc.double({ min: 0, max: 50, noNaN: true }), { minLength: 2, maxLength: 4 });
  const property = fc.property(runs, runs, (a, b) => {
    const { regressed } = compare([row('bolide', a)], [row('bolide', b)]);
    expect(compare([row('bolide', b)], [row('bolide', a)]).changes[0]?.outcome === 'better').toBe(regressed);
    expect(regressed && Math.min(...b) <= Math.max(...a)).toBe(false);
  });
  fc.assert(property, { seed: 1 });
});

test('the threshold can be set, and a senseless one is refused', () => {
  const slower = [row('bolide', [3, 3, 3])];
  expect(compare([steady], slower, { threshold: 0.5 }).regressed).toBe(false);
  expect(() => compare([steady], slower, { threshold: Number.NaN })).toThrow('The threshold is NaN');
});

test('pixels, allocation, memory, draw calls and downloads can each regress', () => {
  const file = (n) =>
    resultsOf(
      [{ ...steady, done: times(9 * n, 9 * n), allocated: 5000 * n, memory: 8e6 * n, drawCalls: n }],
      {},
      { sizes: [{ name: 'bolide', minified: 1, gzipped: 9000 * n }] },
    );
  const text = formatComparison(compareResults(file(1), file(2)));
  expect(text.split('\n')).toEqual([
    'WORSE:',
    '  sprites at 1,000, bolide: until the pixels are done 9.00 ms -> 18.0 ms (+100%)',
    '  sprites at 1,000, bolide: allocation 5 KB -> 10 KB (+100%)',
    '  sprites at 1,000, bolide: memory 8 MB -> 16 MB (+100%)',
    '  sprites at 1,000, bolide: draw calls 1 -> 2 (+100%)',
    '  bolide: download 9 KB -> 18 KB (+100%)',
    '',
    "Regression: 1 row compared, allowing 10% beyond the spread of runs. The baseline's build was not run again, so a change in the machine's speed may show here.",
  ]);
});

test("a peer that slows or fails is reported and fails nothing, but a user's own subject is no peer", () => {
  const [before, after] = [1, 9].map((time) => row('planck', [time, time]));
  const comparison = compare([steady, before], [steady, after, row('matter', [1], blank)]);
  expect(comparison.regressed).toBe(false);
  expect(formatComparison(comparison)).toMatch(
    /Peers that failed:\n.*matter[\s\S]*Peers that changed.*\n.*planck/,
  );
  expect(compare([before], [after]).regressed).toBe(true);
});

test('a subject that got faster by drawing nothing, or that threw, is a regression', () => {
  const peer = row('pixi', [5]);
  const empty = compare([steady, peer], [row('bolide', [0.1, 0.1], blank), peer]);
  expect(empty).toMatchObject({ regressed: true, changes: [] });
  expect(formatComparison(empty)).toContain(
    'FAILED:\n  sprites at 1,000, bolide: failed its check, with 0 pixels lit',
  );

  const failures = [{ subject: 'bolide', message: 'No\x1b[2J luck' }];
  const threw = compareResults(resultsOf([steady, peer]), resultsOf([peer], { failures }));
  expect(threw).toMatchObject({ regressed: true, missing: [] });
  expect(formatComparison(threw)).toContain('bolide: No [2J luck');
});

test('missing and new rows are listed, and having none in common fails', () => {
  expect(compare([steady, row('old', [1])], [steady, row('new', [1])])).toMatchObject({
    regressed: false,
    missing: ['sprites at 1,000, old'],
    added: ['sprites at 1,000, new'],
  });
  const apart = compareResults(resultsOf([steady]), resultsOf([steady], { count: 5 }));
  expect(apart.regressed).toBe(true);
  expect(formatComparison(apart)).toContain('Nothing was compared');
});

test('differences in the machine, the versions and the settings are noted', () => {
  const before = resultsOf([{ ...steady, facts: { wasm: 'SIMD' } }]);
  const environment = {
    ...before.environment,
    renderer: 'SwiftShader',
    versions: { 'pixi.js': '8.1.0', koota: '1.0.0' },
  };
  const after = resultsOf([{ ...steady, facts: { wasm: 'plain' } }], {}, { environment, seed: 2 });
  expect(compareResults(before, after).differences).toEqual([
    'pixi.js was 8.0.0, and is 8.1.0',
    'renderer was absent, and is SwiftShader',
    'seed was 1, and is 2',
    'wasm was SIMD, and is plain',
  ]);
});

/** Results of three runs of 200 frames. Each function gives the milliseconds of a frame in a run. */
function measured(timeOf, baselineTimeOf?) {
  const framesOf = (time, round) => Array.from({ length: 200 }, (_, frame) => time(frame, round));
  const runs = [0, 1, 2].map((round) => ({
    main: framesOf(timeOf, round),
    check: { label: 'work', value: 1 },
    baseline: baselineTimeOf && { build: 'abc', main: framesOf(baselineTimeOf, round) },
  }));
  const rows = summarise([{ subject: 'bolide', length: { runs: 3, warmUp: 0, frames: 200 }, runs }]);
  return resultsOf(rows, { budget: 1000 / 60 }, { build: baselineTimeOf ? 'def' : 'abc' });
}
const smooth = measured(() => 2);
const outcomesOf = (...args) =>
  compareResults(...args).changes.map((change) => `${change.statistic ?? 'median'} ${change.outcome}`);

test.each([
  ['every tenth frame', (frame) => frame % 10 === 0, ['p95 worse']],
  ['every fortieth frame', (frame) => frame % 40 === 0, ['p99 worse']],
  ['one frame of every run', (frame, round) => frame === round, ['worst worse']],
  ['many frames of one run, as a busy machine does', (frame, round) => round === 1 && frame % 5 === 0, []],
])('a stall of 50 ms in %s', (_, stalls, outcomes) => {
  const stalled = measured((frame, round) => (stalls(frame, round) ? 52 : 2));
  expect(outcomesOf(smooth, stalled)).toEqual(outcomes);
  expect(outcomesOf(stalled, smooth)).toEqual(outcomes.map((outcome) => outcome.replace('worse', 'better')));
  expect(outcomesOf(smooth, stalled, { statistics: ['median'] })).toEqual([]);
});

test('more frames over budget are a regression, though the slowest are no slower', () => {
  const [few, many] = [3, 9].map((count) => measured((frame) => (frame < count ? 20 : 2)));
  expect(outcomesOf(few, many)).toEqual(['overBudget worse']);
  const [under, over] = [16, 17].map((ms) => measured(() => ms));
  expect(outcomesOf(under, over)).toEqual([]);
});

test("when the baseline's build took turns, the machine's speed does not count", () => {
  const machine = (frame, round) => [2, 4, 3][round] + (frame % 7);
  const slowedBy = (factor) => measured((...when) => factor * machine(...when), machine);
  expect([1, 1.25, 0.8].map((factor) => outcomesOf(smooth, slowedBy(factor)))).toEqual([
    [],
    ['median worse'],
    ['median better'],
  ]);
  expect(compareResults({ ...smooth, build: 'other' }, slowedBy(1)).paired).toBe(0);
});

test.each([{ cpu: 'another' }, { cores: 64 }, { host: 'Node 20' }, { renderer: 'a GPU' }])(
  'times stored on another machine are not judged: %j',
  (differing) => {
    const foreign = { ...smooth, environment: { ...smooth.environment, ...differing } };
    const comparison = compareResults(
      foreign,
      measured(() => 9),
    );
    expect(comparison).toMatchObject({ changes: [], untimed: 1, regressed: false });
    expect(formatComparison(comparison)).toMatch(
      /^Times were not compared: the baseline is from another machine/m,
    );
    expect(
      outcomesOf(
        foreign,
        measured(
          () => 9,
          () => 6,
        ),
      ),
    ).toEqual(['median worse']);
  },
);

test("a summary begins with the outcome, and a user's text stays text in it", () => {
  const [before, after] = [smooth, measured(() => 9)].map((results) => ({
    ...results,
    tables: [{ ...results.tables[0], scene: '<img>|[a](b)\n# c' }],
  }));
  const summary = markdownSummary(after, compareResults(before, after));
  expect(summary).toMatch(/^### ❌ Benchmarks: regression\n/);
  expect(summary).toContain(
    '- \\<img\\>\\|\\[a\\](b) # c at 1,000, bolide: main thread 2.00 ms -\\> 9.00 ms',
  );
  expect(summary).toContain('| bolide | 9.00 | 9.00 | 9.00 | 9.00 | 0 |');
  expect(markdownSummary({ ...after, tables: Array(900).fill(after.tables[0]) }).length).toBeLessThan(65_536);
});
