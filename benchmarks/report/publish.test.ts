import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { blank, resultsOf, row } from '../../tests/support/bench-results.ts';
import { repository, ScratchFolder } from '../../tests/support/scratch-folder.ts';
import { withResults } from './markdown-tables.ts';

const PAGE = 'Before\n<!-- results:start -->\nstale\n<!-- results:end -->\nAfter\n';
const results = resultsOf([row('bolide', [3]), row('a|<b>', [2]), row('blank', [1], blank)]);

function publish(published) {
  const docs = new ScratchFolder({ 'benchmarks.md': PAGE, 'my results.json': JSON.stringify(published) });
  onTestFinished(() => docs.remove());
  const at = (name) => join(docs.path, name);
  const args = [
    '--import',
    'tsx',
    'benchmarks/report/publish.ts',
    at('my results.json'),
    '--docs',
    docs.path,
  ];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: repository, encoding: 'utf8' });
  return {
    status,
    stderr,
    page: readFileSync(at('benchmarks.md'), 'utf8'),
    charted: existsSync(at('benchmarks.svg')),
  };
}

function linesUnder(heading, page) {
  const [section] = page.split(`${heading}\n`)[1].split('\n#');
  return section.split('\n').filter((line) => line.startsWith('| '));
}

test('the command writes the chart, and the tables between the markers', () => {
  const { status, page, charted } = publish(results);
  expect([status, charted]).toEqual([0, true]);
  expect(page).toMatch(/^Before\n<!-- results:start -->\n[\s\S]+\n<!-- results:end -->\nAfter\n$/);
  expect(page).not.toContain('stale');
  expect(linesUnder('#### sprites', page)).toEqual([
    '| Subject | Main thread, ms | p95 | Pixels lit |',
    '| a\\|\\<b\\> | **2.00** | 2.40 | 900 |',
    '| bolide | 3.00 | 3.60 | 900 |',
    '| blank | 1.00 | 1.20 | *0: failed* |',
  ]);
  expect(withResults(page, results)).toBe(page);
});

test('the page opens with the quickest peer that passed its check, and says where a peer wins', () => {
  const tables = [
    [
      'field',
      row('bolide', [1], { memory: 4e6 }),
      row('lean', [4], { memory: 1e6 }),
      row('blank', [0.1], blank),
    ],
    ['shots', row('bolide', [3, 3, 3]), row('quick', [2, 2, 2]), row('slow', [9, 9, 9])],
    ['movement', row('bolide', [1, 3, 3]), row('near', [2, 2, 2])],
    ['churn', row('bolide', [1]), row('slow', [2])],
  ].map(([scene, ...rows]) => resultsOf(rows, { scene }).tables[0]);
  const page = withResults(PAGE, { ...results, tables });
  expect(linesUnder('### At a glance', page).slice(1)).toEqual([
    '| shots | 1,000 moving sprites | 3.00 | quick | 2.00 | *1.50×* |',
    '| field | 1,000 moving sprites | 1.00 | lean | 4.00 | **0.25×** |',
  ]);
  expect(linesUnder('### Where a peer wins', page)).toEqual([
    '| Scene | Main thread | Memory |',
    '| shots, 1,000 | quick: 1.50× |  |',
    '| field, 1,000 |  | lean: 4.00× |',
    '| movement, 1,000 | near: 1.50×, runs overlap |  |',
  ]);
});

test('results that cannot be charted leave the docs as they were', () => {
  const { stderr, ...left } = publish(resultsOf([row('bolide', [3])]));
  expect(stderr).toContain('nothing to chart');
  expect(left).toEqual({ status: 1, page: PAGE, charted: false });
});

test.each(['', PAGE + PAGE, '<!-- results:end --><!-- results:start -->'])(
  'a page without one pair of markers is refused',
  (page) => {
    expect(() => withResults(page, results)).toThrow('needs one line <!-- results:start -->');
  },
);
