// The tests of `bolide new`. package.e2e.test.ts runs them, so that they share its install.
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, Page } from 'playwright';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { openPage } from '../support/browser.ts';
import { countPixels } from '../support/pixels.ts';
import { repository, ScratchFolder } from '../support/scratch-folder.ts';
import { install, shell } from './installed-app.ts';
import { deadLinks } from './manual.ts';
import { openZipInFrame } from './zip-in-frame.ts';

const NAME = "Zoé's première game";
const PLATFORMER = 'Fox run';
const address = { host: '127.0.0.1', port: 0 };
const soon = (read) => expect.poll(read, { timeout: 30_000 });

const bolideNew = (app: ScratchFolder, cwd: string, name: string, flags = '') =>
  shell(cwd, `"${join(app.path, 'node_modules/.bin/bolide')}" new "${name}" ${flags}`);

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
  test('bolide new gives a game the very Bolide that made it, with its manual, and never writes over a game', async () => {
    const game = new ScratchFolder();
    onTestFinished(() => game.remove());
    await bolideNew(app(), game.path, '.', '--template platformer');
    const written = contents(game.path);
    await expect(bolideNew(app(), game.path, '.')).rejects.toThrow('already holds');
    expect(contents(game.path)).toEqual(written);

    const { bolide } = JSON.parse(readFileSync(join(game.path, 'package.json'), 'utf8')).dependencies;
    expect(bolide).toMatch(/^file:vendor\//);
    await shell(game.path, `tar -xzf ${bolide.replace('file:', '')}`);
    // The copy's package.json has no scripts.
    const [copy, original] = [join(game.path, 'package'), join(app().path, 'node_modules/bolide')].map(
      (folder) => ({ ...contents(folder), [`${sep}package.json`]: '' }),
    );
    expect(copy).toEqual(original);
    expect(contents(join(game.path, 'public'))).toEqual(
      contents(join(repository, 'examples/public/platformer')),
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

/** A new game's life: install, test, zip, play and edit. `NAME` is the default game. */
export function describeNewGame(context: () => { app: ScratchFolder; browser: Browser }): void {
  describe('a game from bolide new', () => {
    let home: ScratchFolder;
    let root: string;
    let vite: typeof import('vite');
    beforeAll(async () => {
      home = new ScratchFolder();
      root = join(home.path, NAME);
      expect(await bolideNew(context().app, home.path, NAME)).toContain(`cd "${NAME}"`);
      await Promise.all([
        install(root),
        bolideNew(context().app, home.path, PLATFORMER, '--template platformer'),
      ]);
      // Every template has the same dependencies, so one install serves both.
      symlinkSync(join(root, 'node_modules'), join(home.path, PLATFORMER, 'node_modules'), 'junction');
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

    describe.each([NAME, PLATFORMER])('%s', (name) => {
      const run = (command: string) => shell(join(home.path, name), command);

      test('passes its own tests, and has a .gitignore and a README that leads to the manual', async () => {
        expect(await run('npm test -- --no-color')).toMatch(/Tests +\d+ passed/);
        expect(existsSync(join(home.path, name, '.gitignore'))).toBe(true);
        const readme = join(home.path, name, 'README.md');
        expect(readFileSync(readme, 'utf8')).toMatch(
          new RegExp(`^# ${name}\n.*## The game\n.*/llms.txt\\)`, 's'),
        );
        expect(deadLinks(readme)).toEqual([]);
      });

      test('has a benchmark that passes its check on both engines', async () => {
        const printed = await run('npm run bench -- --runs 1');
        expect(printed).toMatch(/entities moved\n +planck-exact .* \d+\n +box2d .* \d+\n/);
      });
    });

    /** Runs `npm run zip`, which checks the types and builds, and opens the result with the focus in its frame. */
    async function openZip(name: string) {
      const folder = join(home.path, name);
      await shell(folder, 'npm run zip');
      const built = contents(join(folder, 'dist'));
      expect(Object.values(built).join()).toContain('is not alive');
      expect(Object.values(built).join()).not.toContain('Bolide checks');

      const opened = await openZipInFrame(context().browser, join(folder, 'game.zip'));
      expect(opened.names.map((path) => join(sep, path)).sort()).toEqual(Object.keys(built).sort());
      expect(await opened.frame.title()).toBe(name);
      expect(await opened.frame.evaluate(() => window.frameElement)).toBeNull();
      await opened.frame.click('canvas');
      return opened;
    }

    test("the space game's zip has no checks, and answers the keyboard in another origin's frame", async () => {
      const { page, frame, errors } = await openZip(NAME);
      await soon(() => errors[0] ?? frame.textContent('#score')).toBe('0');
      // The first star lies straight ahead.
      await page.keyboard.down('ArrowUp');
      await soon(async () => Number(await frame.textContent('#score'))).toBeGreaterThan(0);
      expect(errors).toEqual([]);
    });

    test("the platformer's zip draws its map there, and its keys do not scroll the page round it", async () => {
      const { page, frame, errors } = await openZip(PLATFORMER);
      await soon(() => errors[0] ?? frame.textContent('output')).toBe('0 of 12 coins');
      const isGrass = (r, g, b) => r === 0x5c && g === 0xb9 && b === 0x4a;
      await soon(() => countPixels(page, isGrass)).toBeGreaterThan(500);
      await page.keyboard.press('ArrowDown');
      await page.keyboard.down('ArrowRight');
      await soon(() => frame.textContent('output')).toBe('3 of 12 coins');
      expect(await page.evaluate(() => scrollY)).toBe(0);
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
