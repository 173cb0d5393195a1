import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

const bench = (args) =>
  promisify(execFile)(process.execPath, ['--import', 'tsx', 'benchmarks/cli.ts', ...args.split(' ')], {
    cwd: join(import.meta.dirname, '..'),
  });

test('every subject of every scene draws the same amount from a production build', async () => {
  const { stdout } = await bench('--count 200 --runs 1 --frames 2 --warm-up 1');
  for (const subject of ['bolide', 'pixi-graphics', 'pixi-particles']) expect(stdout).toContain(subject);
  expect(stdout).not.toContain('FAILED');
});

test.each([
  ['--scene polygon', /no scene "polygon". Choose from: .*polygons/],
  ['--subject pixi', /no subject "pixi"/],
  ['--count 10k', /--count is "10k"/],
])('%s is refused with the reason', async (args, message) => {
  await expect(bench(args)).rejects.toThrow(message);
});
