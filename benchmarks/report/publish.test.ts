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

test('the command writes the chart, and the tables between the markers', () => {
  const { status, page, charted } = publish(results);
  expect([status, charted]).toEqual([0, true]);
  expect(page).toMatch(/^Before\n<!-- results:start -->\n[\s\S]+\n<!-- results:end -->\nAfter\n$/);
  expect(page).not.toContain('stale');
  expect(page.split('\n').filter((line) => line.startsWith('| '))).toEqual([
    '| Subject | Main thread, ms | p95 | Pixels lit |',
    '| a\\|\\<b\\> | **2.00** | 2.40 | 900 |',
    '| bolide | 3.00 | 3.60 | 900 |',
    '| blank | 1.00 | 1.20 | *0: failed* |',
  ]);
  expect(withResults(page, results)).toBe(page);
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
