import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ScratchFolder } from '../../tests/support/scratch-folder.ts';
import { writeAll } from './write-all.ts';

function scratch(files) {
  const folder = new ScratchFolder(files);
  onTestFinished(() => folder.remove());
  return folder.path;
}

test('a file in the way is kept, and what was written before it is taken back', () => {
  const path = scratch({ '.gitignore': 'mine' });
  const files = new Map(Object.entries({ 'src/sim/rules.ts': '', 'README.md': '', '.gitignore': 'ours' }));
  expect(() => writeAll(path, files)).toThrow('.gitignore: it already exists');
  expect(readdirSync(path)).toEqual(['.gitignore']);
  expect(readFileSync(join(path, '.gitignore'), 'utf8')).toBe('mine');
});

test('a write that fails takes back the folders made on the way to it', () => {
  const path = scratch();
  const files = new Map(Object.entries({ 'README.md': '', ['x'.repeat(300)]: '' }));
  expect(() => writeAll(join(path, 'games/rocks'), files)).toThrow('Nothing was changed');
  expect(readdirSync(path)).toEqual([]);
});
