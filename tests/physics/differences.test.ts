import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { measureDifferences } from './differences.ts';

test('the table in docs/engines.md gives what the engines do today', async () => {
  const page = readFileSync(new URL('../../docs/engines.md', import.meta.url), 'utf8');
  const lines = page.split(/\r?\n/);
  const measured = (await measureDifferences()).map((cells) => `| ${cells.join(' | ')} |`);
  const start = lines.findIndex((line) => line.includes('| Mechanics | Planck | Box2D | Rapier |')) + 2;
  expect(lines.slice(start, start + measured.length)).toEqual(measured);
});
