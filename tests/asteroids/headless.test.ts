import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { repository } from '../support/scratch-folder.ts';

const hook = pathToFileURL(join(repository, 'tests/package/app/refuse-pixi.js')).href;
const registration = `import { register } from 'node:module'; register(${JSON.stringify(hook)});`;

function node(...words) {
  const guard = `data:text/javascript,${encodeURIComponent(registration)}`;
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
  await expect(node(join(repository, 'systems/render/index.ts'))).rejects.toThrow('loaded Pixi.');
});
