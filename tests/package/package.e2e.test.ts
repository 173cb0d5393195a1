import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright';
import { createServer, type PreviewServer, preview, type ViteDevServer } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { entryPoints } from '../../scripts/entry-points.ts';
import { PRESENTATION } from '../../scripts/import-rules.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { countPixels } from '../support/pixels.ts';
import { repository, ScratchFolder } from '../support/scratch-folder.ts';
import { testBench } from './bench.ts';
import { installApp, node, shell, TARBALL } from './installed-app.ts';
import { testManual } from './manual.ts';
import { testNeighbours } from './neighbours.ts';
import { describeNewGame, testOwnCopy } from './new-game.ts';

const VITE = join(repository, 'node_modules/vite/bin/vite.js');
const TSC = join(repository, 'node_modules/typescript/bin/tsc');
const PUBLINT = join(repository, 'node_modules/publint/src/cli.js');
const ATTW = join(repository, 'node_modules/@arethetypeswrong/cli/dist/index.js');
const RAPIER = '@dimforge/rapier2d-deterministic-compat';
const HEXAGON_AREA = (6 * 40 ** 2 * Math.sin(Math.PI / 3)) / 2;
const address = { host: '127.0.0.1', port: 0 };

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

/** Opens the server's page and waits for its program to reach its last line with no error. */
async function run(server: PreviewServer | ViteDevServer) {
  onTestFinished(() => server.close());
  const { page, errors } = await openPage(browser, server.resolvedUrls?.local[0] ?? '');
  onTestFinished(() => page.close());
  await expect.poll(async () => errors[0] ?? (await page.title()), { timeout: 30_000 }).toBe('done');
  return { page, errors };
}

async function expectHexagon(server: PreviewServer | ViteDevServer) {
  const { page, errors } = await run(server);
  const red = await countPixels(page, (r, g, b) => r > 128 && g < 64 && b < 64);
  expect(Math.abs(red / HEXAGON_AREA - 1)).toBeLessThan(0.1);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
  expect(errors).toEqual([]);
}

// A git install fetches the build tools and builds twice, so it has its own command: `npm run test:git`.
const origin = process.env.npm_lifecycle_event === 'test:git' ? 'a git URL' : 'npm pack';

describe(`installed from ${origin}`, () => {
  let app: ScratchFolder;
  beforeAll(() => {
    app = new ScratchFolder();
    return installApp(app, origin);
  });
  afterAll(() => app.remove());

  const build = (page: string, ...flags: string[]) => node(app.path, VITE, 'build', page, ...flags);
  const host = (page: string, base = '/') =>
    preview({ root: join(app.path, page), base, appType: 'mpa', preview: address });

  /** The built files that are wasm, or hold it as base64. */
  function wasmIn(page: string) {
    const assets = join(app.path, page, 'dist/assets');
    return readdirSync(assets).filter(
      (name) => name.endsWith('.wasm') || readFileSync(join(assets, name), 'latin1').includes('AGFzbQ'),
    );
  }

  test('a Box2D app builds with stock Vite and draws, with no isolation headers', async () => {
    await build('box2d');
    expect(wasmIn('box2d')).not.toEqual([]);
    await expectHexagon(await host('box2d'));
  });

  test('it draws under a sub-path that the build did not know', async () => {
    await build('box2d', '--base=./');
    await expectHexagon(await host('box2d', '/games/rocks/'));
  });

  test.each(['planck', 'box2d'])(
    '%s runs in plain Node with no Pixi, and the process exits',
    async (engine) => {
      expect(Math.abs(Number(await node(app.path, 'headless.js', engine)) - 190)).toBeLessThan(1);
    },
  );

  testOwnCopy(() => app);
  testManual(() => app);

  // Both origins hold the same files, so the rest is checked on one.
  if (origin !== 'npm pack') return testNeighbours(() => app);

  describeNewGame(() => ({ app, browser }));

  test('every part that a simulation may use loads in plain Node with no Pixi', async () => {
    const paths = [...entryPoints].filter(([, file]) => !PRESENTATION.test(file)).map(([path]) => path);
    const printed = await node(app.path, 'count-exports.js', ...paths);
    expect(
      JSON.parse(printed)
        .filter(([, count]) => count > 0)
        .map(([path]) => path),
    ).toEqual(paths);
  });

  test('it draws under the stock Vite dev server', async () => {
    const server = await createServer({ root: join(app.path, 'box2d'), logLevel: 'warn', server: address });
    await expectHexagon(await server.listen());
  });

  test('a Planck app draws, and its build holds no wasm', async () => {
    await build('planck');
    expect(wasmIn('planck')).toEqual([]);
    await expectHexagon(await host('planck'));
  });

  test('the tour of the public names builds and runs to its end', async () => {
    await build('tour');
    const { errors } = await run(await host('tour'));
    expect(errors).toEqual([]);
  });

  test('the apps compile against the installed types, every subpath has types, and none has an error', async () => {
    const paths = [...entryPoints.keys()];
    app.write({ 'subpaths.ts': paths.map((path, i) => `export * as part${i} from '${path}';`).join('\n') });
    const flags =
      '--noEmit --listFiles --strict --target es2022 --module nodenext --allowImportingTsExtensions';
    const programs = ['subpaths.ts', 'tour/main.ts', 'box2d/main.ts', 'planck/main.ts'];
    const printed = await node(app.path, TSC, ...flags.split(' '), ...programs).catch(String);
    for (const file of entryPoints.values()) {
      expect(printed).toContain(`node_modules/bolide/dist/${file.replace(/ts$/, 'd.ts')}`);
    }
    // Errors inside other packages' declarations are theirs; users pass over them with skipLibCheck.
    const ours = printed.split('\n').filter((line) => /^(?!node_modules\/(?!bolide\/)).*error TS/.test(line));
    // This app has no @types/node, which the two servers may ask for and nothing else.
    // Nor has it Rapier, which only that adapter may ask for.
    const missing = /\/server\/.*TS2591.*'node:http'|\/physics\/rapier\/.*TS2307.*'@dimforge\//;
    expect(ours.filter((line) => !missing.test(line))).toEqual([]);
  });

  test('publint and Are the Types Wrong find nothing amiss in the packed package', async () => {
    const [publint, attw] = await Promise.all([
      node(app.path, PUBLINT, 'run', '--strict', TARBALL),
      node(app.path, ATTW, TARBALL, '--profile', 'esm-only', '--no-definitely-typed', '--format', 'ascii'),
    ]);
    expect(publint).toContain('All good');
    for (const path of entryPoints.keys()) expect(attw).toContain(`"${path}"`);
  });

  test('the package carries its own licence and that of Box2D, and no tests of its own', () => {
    const files = readdirSync(join(app.path, 'node_modules/bolide'), { recursive: true, encoding: 'utf8' });
    expect(files).toContain('LICENSE');
    expect(files).toContainEqual(expect.stringMatching(/box2d.vendor.*licen[sc]e/i));
    expect(files.filter((file) => file.includes('.test') && !file.includes('template'))).toEqual([]);
  });

  testBench(() => app);

  test('Rapier is not installed unasked, and an app that needs it is told what to install', async () => {
    expect(existsSync(join(app.path, 'node_modules', RAPIER))).toBe(false);
    const advice = `npm install ${RAPIER}`;
    await expect(node(app.path, 'headless.js', 'rapier')).rejects.toThrow(advice);
    await build('rapier');
    const server = await host('rapier');
    onTestFinished(() => server.close());
    const { page, errors } = await openPage(browser, server.resolvedUrls?.local[0] ?? '');
    onTestFinished(() => page.close());
    await expect.poll(() => errors.join()).toContain(advice);
  });

  test('with Rapier installed, it runs in Node, and in a stock Vite build that fetches it apart', async () => {
    await shell(app.path, `npm install --prefer-offline --no-audit --no-fund ${RAPIER}@0.20`);
    expect(Math.abs(Number(await node(app.path, 'headless.js', 'rapier')) - 190)).toBeLessThan(1);
    await build('rapier');
    const [wasm, ...others] = wasmIn('rapier');
    expect(others).toEqual([]);
    expect(readFileSync(join(app.path, 'rapier/dist/index.html'), 'utf8')).not.toContain(wasm);
    await expectHexagon(await host('rapier'));
    const flags = '--noEmit --strict --target es2022 --module nodenext --allowImportingTsExtensions';
    const printed = await node(app.path, TSC, ...flags.split(' '), 'rapier/main.ts').catch(String);
    expect(printed).not.toMatch(/^(?!node_modules\/(?!bolide\/)).*error TS/m);
    await build('planck');
    expect(wasmIn('planck')).toEqual([]);
  });
});
