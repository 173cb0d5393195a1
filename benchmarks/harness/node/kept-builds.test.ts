import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ScratchFolder } from '../../../tests/support/scratch-folder.ts';
import { keepBuild, restoreBuild } from './kept-builds.ts';

function setUp() {
  const folder = new ScratchFolder({ 'build/entry.mjs': 'first' });
  vi.stubEnv('XDG_CACHE_HOME', folder.path);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    folder.remove();
  });
  return { folder, at: (name) => join(folder.path, name) };
}

test('a kept build comes back only whole, by its hash, and for its own host', () => {
  const { folder, at } = setUp();
  const hash = keepBuild(at('build'), 'node');
  expect(restoreBuild(hash, 'node', at('a'))).toBe(true);
  expect(readFileSync(at('a/entry.mjs'), 'utf8')).toBe('first');
  expect(restoreBuild(hash, 'browser', at('b'))).toBe(false);
  expect(restoreBuild('../build', 'node', at('c'))).toBe(false);
  folder.write({ [`bolide-bench/${hash}/entry.mjs`]: 'edited' });
  expect(restoreBuild(hash, 'node', at('d'))).toBe(false);
});

test('the cache does not grow for ever', () => {
  const { folder, at } = setUp();
  for (let version = 0; version < 20; version++) {
    folder.write({ 'build/entry.mjs': String(version) });
    keepBuild(at('build'), 'node');
  }
  expect(readdirSync(at('bolide-bench'))).toHaveLength(16);
});
