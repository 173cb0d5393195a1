// Opens Asteroids in Chromium, on a clock that stands still until a test moves it.

import { readFile } from 'node:fs/promises';
import { createRuntime } from 'bolide';
import { box2d } from 'bolide/physics/box2d';
import { verifyReplay } from 'bolide/replay';
import { afterAll, expect, onTestFinished } from 'vitest';
import { Steer, simulation } from '../../examples/asteroids/sim/index.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { serveSite } from '../support/site.ts';

const patiently = { timeout: 30_000 };
/** Software WebGL pays by the pixel, so a test that reads none draws few. */
const SMALL = { viewport: { width: 600, height: 400 }, deviceScaleFactor: 0.25 };
export const PORTRAIT = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
export const LANDSCAPE = { ...PORTRAIT, viewport: { width: 740, height: 360 } };

/** The rules with no page, for one test. */
export async function headlessGame() {
  const game = await createRuntime({ name: 'asteroids', plugins: simulation({ engine: box2d() }) });
  onTestFinished(() => game.destroy());
  return game;
}

/** One page of the game, and what tests do with it. */
class AsteroidsPage {
  readonly page;

  constructor(page) {
    this.page = page;
  }

  /** Draws frames of `milliseconds` each. The longest that the game keeps up with is 100. */
  async frames(count = 2, milliseconds = 17) {
    for (let done = 0; done < count; done++) await this.page.clock.fastForward(milliseconds);
  }

  /** Hurries the game on until `isDone`, for at most two minutes of its time. */
  async until(isDone) {
    for (let round = 0; round < 400; round++) {
      if (await isDone()) return;
      await this.frames(3, 100);
    }
    throw new Error(`It never came true, on the screen "${await this.screen()}": ${isDone}`);
  }

  screen = () => this.page.getAttribute('body', 'data-screen');
  text = (selector) => this.page.textContent(selector);
  score = async () => Number(await this.text('#score'));
  lives = () => this.page.locator('#lives i').count();
  focused = () => this.page.evaluate(() => document.activeElement.id || document.activeElement.textContent);
  button = (name) => this.page.getByRole('button', { name, exact: true });
  reach = (screen) => this.until(async () => (await this.screen()) === screen);

  /** Waits for what takes real time, such as a file, with short frames meanwhile. */
  soon = (read) => expect.poll(() => this.frames(1).then(read), patiently);

  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key);
      await this.frames();
    }
  }

  async click(name) {
    await this.button(name).click();
    await this.frames();
  }

  async tap(name) {
    await this.button(name).tap();
    await this.frames();
  }

  async reload(query = '') {
    await this.page.goto(new URL(query, this.page.url()).href);
    await this.soon(this.screen).toBe('title');
  }

  /** The match so far, from the pause menu. */
  async download() {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.click('Download replay')]);
    return readFile(await download.path());
  }

  /** The controls that reached the ship in this match, as its replay tells. It works from the pause menu. */
  async steering() {
    const game = await headlessGame();
    const used = new Set();
    game.ticker.add({
      name: 'listen',
      step({ world }) {
        const { turn, thrust, fire } = Steer.read(world);
        const held = { left: turn < 0, right: turn > 0, thrust: thrust.held, fire: fire.held };
        for (const name in held) if (held[name]) used.add(name);
      },
    });
    expect((await verifyReplay(game, await this.download())).divergence).toBeUndefined();
    return [...used].sort();
  }

  async holding(keys, action) {
    for (const key of keys) await this.page.keyboard.down(key);
    await action();
    for (const key of keys) await this.page.keyboard.up(key);
  }

  /** Spins and shoots until it scores. */
  shoot = () => this.holding(['Space', 'ArrowLeft'], () => this.until(async () => (await this.score()) > 0));
}

/** Serves the game for one test file, and returns a function that opens it for one test, which must log no error. */
export async function serveAsteroids() {
  const [site, browser] = await Promise.all([serveSite('asteroids'), launchBrowser()]);
  afterAll(() => Promise.all([site.close(), browser.close()]));

  return async (query = '?seed=1', { before = undefined, screen = 'title', ...options } = {}) => {
    const { page, errors } = await openPage(browser, 'about:blank', { ...SMALL, ...options });
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    if (before) await page.addInitScript(before);
    await page.goto(`${site.url}asteroids/${query}`);
    const opened = new AsteroidsPage(page);
    await opened.soon(opened.screen).toBe(screen);
    return opened;
  };
}
