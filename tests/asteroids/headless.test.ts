import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { repository, ScratchFolder } from '../support/scratch-folder.ts';

const scratch = new ScratchFolder({
  'register.mjs': `import { register } from 'node:module'; register('./no-pixi.mjs', import.meta.url);`,
  'no-pixi.mjs': `export function resolve(name, context, next) {
    if (name.includes('pixi.js')) throw new Error('Pixi was loaded.');
    return next(name, context);
  }`,
});
afterAll(() => scratch.remove());

function node(...words) {
  const guard = pathToFileURL(join(scratch.path, 'register.mjs')).href;
  return promisify(execFile)(process.execPath, ['--import', 'tsx', '--import', guard, ...words], {
    cwd: repository,
    timeout: 50_000,
  });
}

test.each(['planck', 'box2d'])(
  'on %s a bot plays 3,600 steps in plain Node, twice alike, and the process ends',
  { timeout: 120_000 },
  async (engine) => {
    const run = async () =>
      JSON.parse((await node(join(import.meta.dirname, 'headless-run.ts'), engine)).stdout);
    const result = await run();
    expect(result).toMatchObject({ tick: 3600, hasDom: false });
    expect(result.best).toBeGreaterThan(500);
    expect(await run()).toEqual(result);
  },
);

test('the guard of those runs does catch Pixi', { timeout: 60_000 }, async () => {
  await expect(node(join(repository, 'systems/render/index.ts'))).rejects.toThrow('Pixi was loaded.');
});
