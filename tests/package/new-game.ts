// The tests of `bolide new`. package.e2e.test.ts runs them, so that they share its install.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { openPage } from '../support/browser.ts';
import { countPixels } from '../support/pixels.ts';
import { ScratchFolder } from '../support/scratch-folder.ts';
import { install, shell } from './installed-app.ts';

const NAME = "Zoé's première game";
const address = { host: '127.0.0.1', port: 0 };
const soon = (read) => expect.poll(read, { timeout: 30_000 });

const bolideNew = (app: ScratchFolder, cwd: string, name: string) =>
  shell(cwd, `"${join(app.path, 'node_modules/.bin/bolide')}" new "${name}"`);

/** The contents of every file under a folder, by relative path. */
function contents(folder: string) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map((file) => join(file.parentPath, file.name));
  return Object.fromEntries(paths.map((path) => [path.slice(folder.length), readFileSync(path, 'latin1')]));
}

/** What must hold however Bolide was installed. */
export function testOwnCopy(app: () => ScratchFolder): void {
  test('bolide new gives a game the very Bolide that made it, and never writes over a game', async () => {
    const game = new ScratchFolder();
    onTestFinished(() => game.remove());
    await bolideNew(app(), game.path, '.');
    const written = contents(game.path);
    await expect(bolideNew(app(), game.path, '.')).rejects.toThrow('already holds');
    expect(contents(game.path)).toEqual(written);

    const { bolide } = JSON.parse(readFileSync(join(game.path, 'package.json'), 'utf8')).dependencies;
    expect(bolide).toMatch(/^file:vendor\//);
    await shell(game.path, `tar -xzf ${bolide.replace('file:', '')}`);
    expect(contents(join(game.path, 'package/dist'))).toEqual(
      contents(join(app().path, 'node_modules/bolide/dist')),
    );
  });
}

/** The names of the callbacks that ask for a frame during one frame: one for each running loop. */
const loopsIn = (page: Page) =>
  page.evaluate(async () => {
    const request = window.requestAnimationFrame;
    const names = [];
    await new Promise((resolve) => request(resolve));
    window.requestAnimationFrame = (callback) => {
      names.push(callback.name);
      return request(callback);
    };
    await new Promise((resolve) => request(resolve));
    window.requestAnimationFrame = request;
    return names.sort();
  });

/** A new game's life: install, test, build, play and edit. */
export function describeNewGame(context: () => { app: ScratchFolder; browser: Browser }): void {
  describe('a game from bolide new', () => {
    let home: ScratchFolder;
    let root: string;
    let vite: typeof import('vite');
    beforeAll(async () => {
      home = new ScratchFolder();
      root = join(home.path, NAME);
      expect(await bolideNew(context().app, home.path, NAME)).toContain(`cd "${NAME}"`);
      await install(root);
      vite = await import(pathToFileURL(createRequire(join(root, 'package.json')).resolve('vite')).href);
    });
    afterAll(() => home.remove());

    async function open(server) {
      onTestFinished(() => server.close());
      const viewport = { width: 640, height: 480 };
      const watched = await openPage(context().browser, server.resolvedUrls.local[0], { viewport });
      onTestFinished(() => watched.page.close());
      await soon(() => watched.errors[0] ?? watched.page.textContent('#score')).toBe('0');
      return watched;
    }

    test('passes its own test, and has a README and a .gitignore', async () => {
      expect(await shell(root, 'npm test -- --no-color')).toMatch(/Tests +\d+ passed/);
      expect(readFileSync(join(root, 'README.md'), 'utf8')).toContain(`# ${NAME}\n`);
      expect(existsSync(join(root, '.gitignore'))).toBe(true);
    });

    test('has a benchmark that passes its check on both engines', async () => {
      const printed = await shell(root, 'npm run bench -- --runs 1');
      expect(printed).toMatch(/entities moved\n +planck-exact .* \d+\n +box2d .* \d+\n/);
    });

    test('type-checks and builds, and the build has no checks and answers the keyboard', async () => {
      await shell(root, 'npm run build');
      const built = Object.values(contents(join(root, 'dist'))).join();
      expect(built).toContain('is not alive');
      expect(built).not.toContain('Bolide checks');
      const { page, errors } = await open(await vite.preview({ root, preview: address }));
      expect(await page.title()).toBe(NAME);
      // The first star lies straight ahead.
      await page.keyboard.down('ArrowUp');
      await soon(async () => Number(await page.textContent('#score'))).toBeGreaterThan(0);
      expect(errors).toEqual([]);
    });

    test('warns of a silent mistake in development', async () => {
      const server = await vite.createServer({ root, logLevel: 'warn', server: address });
      const { errors } = await open(await server.listen());
      expect(errors).toEqual([]);
      const file = join(root, 'sim/index.ts');
      const source = readFileSync(file, 'utf8');
      onTestFinished(() => writeFileSync(file, source));
      writeFileSync(file, source.replace('physics({', 'physics({ gravty: 9,'));
      await soon(() => errors.join()).toMatch(/^Bolide checks:.*gravty/);
    });

    test('hot reloads an edit to the view or the rules, leaving one canvas and one loop', async () => {
      const server = await vite.createServer({ root, logLevel: 'warn', server: address });
      const { page, errors } = await open(await server.listen());
      // `run` is the game's loop. Pixi has one of its own, for housekeeping.
      const loops = await loopsIn(page);
      expect(loops.filter((name) => name === 'run')).toHaveLength(1);
      await page.evaluate(() => Object.assign(window, { isSamePage: true }));
      const edit = (file, from, to) =>
        writeFileSync(join(root, file), readFileSync(join(root, file), 'utf8').replace(from, to));

      edit('view/palette.ts', /space: \w+/, 'space: 0x008000');
      await soon(() => countPixels(page, (r, g, b) => r === 0 && g === 128 && b === 0)).toBeGreaterThan(
        100_000,
      );
      edit('sim/state.ts', 'best: 0', 'best: 77');
      await soon(() => page.textContent('#best')).toBe('77');

      expect(await page.evaluate(() => window.isSamePage)).toBe(true);
      expect(await page.locator('canvas').count()).toBe(1);
      expect(await loopsIn(page)).toEqual(loops);
      expect(errors).toEqual([]);
    });
  });
}
