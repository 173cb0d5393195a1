// Installing beside other versions of the optional packages, and with Yarn 1. `npm run test:git` runs these.
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { repository, ScratchFolder } from '../support/scratch-folder.ts';
import { install, node, shell, TARBALL } from './installed-app.ts';

const VITE = join(repository, 'node_modules/vite/bin/vite.js');

/** A new app, not yet installed, that depends on the Bolide of `installed` and on some other packages. */
async function appWith(installed: ScratchFolder, others: Record<string, string>) {
  const app = new ScratchFolder();
  onTestFinished(() => app.remove());
  cpSync(join(import.meta.dirname, 'app'), app.path, { recursive: true });
  cpSync(join(installed.path, 'node_modules/bolide'), join(app.path, 'package'), { recursive: true });
  await shell(app.path, `tar -czf ${TARBALL} package`);
  const dependencies = { bolide: `file:${TARBALL}`, ...others };
  app.write({ 'package.json': JSON.stringify({ private: true, type: 'module', dependencies }) });
  return app;
}

const restingHeight = async (app: ScratchFolder) => Number(await node(app.path, 'headless.js', 'planck'));

export function testNeighbours(installed: () => ScratchFolder): void {
  test('it installs beside Vite 6 and @colyseus/schema 4, and what needs other versions says so', async () => {
    const app = await appWith(installed(), { vite: '6', '@colyseus/schema': '4' });
    await install(app.path);
    expect(existsSync(join(app.path, 'node_modules/planck'))).toBe(true);
    expect(await restingHeight(app)).toBeCloseTo(190, -0.5);
    await expect(
      node(app.path, 'node_modules/bolide/dist/cli/main.js', 'bench', 'balls.bench.ts'),
    ).rejects.toThrow(/need Vite 7 or later, and 6\./);
    await expect(node(app.path, 'serve.js')).rejects.toThrow('@colyseus/schema@3');
  });

  test('Yarn 1 installs it, and Planck runs and builds whether or not Yarn took that package', async () => {
    const app = await appWith(installed(), { 'pixi.js': '8' });
    const registry = (await shell(app.path, 'npm config get registry')).trim();
    await shell(
      app.path,
      `npx --yes yarn@1 install --non-interactive --cache-folder .cache --registry ${registry}`,
    );
    expect(await restingHeight(app)).toBeCloseTo(190, -0.5);
    app.write({ 'planck/index.html': '<script type="module" src="./main.ts"></script>' });
    await node(app.path, VITE, 'build', 'planck');
  });
}
