import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { INK, mix } from '../../examples/asteroids/view/field/palette.ts';
import { LANDSCAPE, PORTRAIT, serveAsteroids } from './asteroids-page.ts';

const open = await serveAsteroids();

const FULL_SIZE = { viewport: { width: 960, height: 640 }, deviceScaleFactor: 1 };

const near = (color) => (red, green, blue) =>
  Math.abs(red - (color >> 16)) + Math.abs(green - ((color >> 8) & 255)) + Math.abs(blue - (color & 255)) <
  30;
const ROCK_EDGES = [INK.regular, INK.jagged].map((ink) => near(mix(ink, INK.white, 0.25)));
const isRock = (...pixel) => ROCK_EDGES.some((matches) => matches(...pixel));
// Light adds up, so these two go by hue.
const isShot = (red, green, blue) => green > 200 && red - blue > 60;
const isFlame = (red, green) => red - green > 70;

/** The numbers of the field's pixels that pass a test, with the page's own text hidden. */
async function pixelsOf({ page }, passes) {
  const style = 'body > :not(#field) { visibility: hidden !important }';
  const { data } = PNG.sync.read(await page.screenshot({ style }));
  const found = new Set();
  for (let at = 0; at < data.length; at += 4)
    if (passes(data[at], data[at + 1], data[at + 2])) found.add(at / 4);
  return found;
}

/** Real fingers, several at once. `hold` takes a point for each, and with none lifts them all. */
async function fingersOn({ page }) {
  const session = await page.context().newCDPSession(page);
  return {
    async on(selector, across = 0.5) {
      const { x, y, width, height } = await page.locator(selector).boundingBox();
      return { x: x + width * across, y: y + height / 2 };
    },
    async tapBeside(resting, point) {
      const finger = { ...point, id: 1 };
      const touchPoints = [{ ...resting, id: 0 }, finger];
      await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
      await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [finger] });
    },
    hold: (...points) =>
      session.send('Input.dispatchTouchEvent', {
        type: points.length > 0 ? 'touchStart' : 'touchEnd',
        touchPoints: points.map((point, id) => ({ ...point, id })),
      }),
  };
}

test.each(['planck', 'box2d', 'rapier'])(
  'on %s a player turns, shoots, scores and thrusts',
  async (engine) => {
    const game = await open(`?engine=${engine}&seed=1`, FULL_SIZE);
    await game.press('Enter');
    expect([await game.text('#engine'), await game.score()]).toEqual([engine, 0]);

    // The sky is empty for the first second.
    expect((await pixelsOf(game, isShot)).size).toBe(0);
    await game.holding(['Space'], () => game.frames(3, 100));
    expect((await pixelsOf(game, isShot)).size).toBeGreaterThan(10);
    expect((await pixelsOf(game, isFlame)).size).toBe(0);
    await game.holding(['ArrowUp'], () => game.frames(3, 50));
    expect((await pixelsOf(game, isFlame)).size).toBeGreaterThan(10);
    await game.frames(10, 100);
    expect((await pixelsOf(game, isRock)).size).toBeGreaterThan(300);
    await game.shoot();
    expect(await game.score()).toBeGreaterThan(0);
  },
);

test('by keyboard, from the title to game over, a signed high score and a new game', async () => {
  const game = await open('?seed=1', { before: () => localStorage.setItem('asteroids: name', '"Last"') });
  const { page } = game;
  await game.until(async () => (await game.score()) > 0);
  expect(await page.locator('#title [data-for=keyboard]').first().isVisible()).toBe(true);
  expect(await page.locator('[data-action=fire]').isVisible()).toBe(false);

  await game.press('Enter');
  expect([await game.screen(), await game.score(), await game.lives()]).toEqual(['playing', 0, 3]);
  await game.shoot();
  await game.holding(['KeyW'], async () => {
    await game.until(async () => (await game.lives()) === 0);
    // The player is still tapping keys when the screen comes.
    await game.until(() => game.press('KeyA').then(async () => (await game.screen()) === 'over'));
    await game.press('Space', 'KeyD');
    // A second press with no release between is the keyboard's repeat.
    await page.keyboard.down('KeyW');
  });
  expect(await page.inputValue('#name')).toBe('Last');
  const score = await game.score();
  expect(await game.text('#final')).toContain(`${score} points`);
  expect([await game.lives(), await game.focused()]).toEqual([0, 'name']);

  // Every one of its letters is a control elsewhere.
  const name = '<i>mow a prised';
  await game.press(...name, 'Enter');
  expect([await game.screen(), await game.focused()]).toEqual(['over', 'Play again']);
  expect(await game.text('#engine')).toBe('box2d');
  expect(await page.getAttribute('#mute', 'aria-pressed')).toBe('false');
  await game.press('ArrowDown', 'ArrowDown', 'Enter');
  expect(await page.locator('#table li > *').allTextContents()).toEqual([name, `${score}`]);

  await game.press('Escape', 'Enter', 'Enter');
  expect([await game.screen(), await game.score(), await game.lives()]).toEqual(['playing', 0, 3]);
  await game.press('Escape');
  expect(await game.steering()).toEqual([]);
  await game.reload();
  await game.click('High scores');
  expect(await game.text('#table')).toBe(`${name}${score}`);
});

test('by touch, from the title to game over and a new game, in a browser that stores nothing', async () => {
  const before = () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    });
  const game = await open('?seed=1', { ...PORTRAIT, before });
  const { page } = game;
  expect(await page.locator('#title [data-for=touch]').isVisible()).toBe(true);
  expect(await page.locator('#title [data-for=keyboard]').first().isVisible()).toBe(false);
  await game.tap('Play');

  const fingers = await fingersOn(game);
  await fingers.hold(await fingers.on('[part=stick]', 0.1), await fingers.on('[data-action=fire]'));
  await game.until(async () => (await game.score()) > 0);
  await fingers.hold();

  // A browser makes no click while another finger is down.
  const thumb = await fingers.on('[part=stick]');
  await fingers.hold(thumb);
  const tapBeside = async (selector) => {
    await fingers.tapBeside(thumb, await fingers.on(selector));
    await game.frames();
    return game.screen();
  };
  await tapBeside('#mute');
  expect(await page.getAttribute('#mute', 'aria-pressed')).toBe('true');
  expect([await tapBeside('#pause'), await tapBeside('#paused .first')]).toEqual(['paused', 'playing']);
  await fingers.hold();

  await game.tap('Pause');
  expect(await game.screen()).toBe('paused');
  expect(await game.steering()).toEqual(['fire', 'left']);
  await game.tap('Continue');
  await fingers.hold(await fingers.on('[data-action=thrust]'));
  await game.reach('over');
  await fingers.hold();

  const score = await game.score();
  await game.tap('High scores');
  expect(await game.text('#table')).toBe(`Pilot${score}`);
  expect(await game.text('#table-note')).toContain('will not store');
  await game.tap('Back');
  await game.tap('Play again');
  expect([await game.screen(), await game.score(), await game.lives()]).toEqual(['playing', 0, 3]);
});

test('a gamepad works the menus, starts, steers and pauses', async () => {
  const before = () => {
    const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }));
    window.pad = {
      index: 0,
      id: 'stand-in',
      connected: true,
      mapping: 'standard',
      axes: [0, 0, 0, 0],
      buttons,
    };
    navigator.getGamepads = () => [window.pad];
  };
  const game = await open('?seed=1', { before });
  const { page } = game;
  await page.evaluate(() =>
    dispatchEvent(Object.assign(new Event('gamepadconnected'), { gamepad: window.pad })),
  );
  const [A, B, TRIGGER, START, UP, DOWN] = [0, 1, 7, 9, 12, 13];
  const push = async (...buttons) => {
    for (const button of buttons) {
      for (const value of [1, 0]) {
        await page.evaluate(
          ([at, value]) => Object.assign(window.pad.buttons[at], { pressed: value > 0, value }),
          [button, value],
        );
        await game.frames();
      }
    }
  };

  await push(DOWN, A);
  expect(await game.screen()).toBe('scores');
  await push(B, DOWN, UP);
  expect(await page.locator('#title [data-for=gamepad]').isVisible()).toBe(true);
  await push(A);
  expect(await game.screen()).toBe('playing');

  await page.evaluate(() => window.pad.axes.splice(0, 1, -1));
  await push(TRIGGER, A);
  await page.evaluate(() => window.pad.axes.splice(0, 1, 0));
  await push(START);
  expect(await game.steering()).toEqual(['fire', 'left', 'thrust']);
  await push(START);
  expect(await game.screen()).toBe('playing');
});

test('Escape or a hidden tab holds the field still, and keys held from the fight press nothing', async () => {
  const game = await open('?seed=1', FULL_SIZE);
  await game.press('Enter');
  await game.frames(13, 100);
  await game.holding(['Space'], async () => {
    await game.press('Escape');
    await game.page.keyboard.down('Space');
  });
  const rocks = await pixelsOf(game, isRock);
  await game.frames(3, 100);
  expect(await game.screen()).toBe('paused');
  expect(await pixelsOf(game, isRock)).toEqual(rocks);
  await game.press('Escape');
  await game.frames(3, 100);
  expect(await pixelsOf(game, isRock)).not.toEqual(rocks);

  // A headless browser never hides a page itself.
  await game.page.evaluate(() => {
    Object.defineProperty(document, 'hidden', { value: true });
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await game.frames();
  expect(await game.screen()).toBe('paused');
});

test('E swaps the engine, and the next frames show the rocks where they were heading', async () => {
  const game = await open('?engine=box2d&seed=1', FULL_SIZE);
  await game.press('Enter');
  await game.frames(25, 100);
  const rocksNext = () => game.frames(1, 50).then(() => pixelsOf(game, isRock));
  const shareMoved = (from, to) => [...from].filter((pixel) => !to.has(pixel)).length / from.size;

  const [earlier, before] = [await rocksNext(), await rocksNext()];
  await game.press('Escape', 'KeyE');
  await game.soon(() => game.text('#message')).toBe('Physics by planck');
  await game.page.keyboard.press('Escape');
  await game.frames(1);
  const after = await rocksNext();
  expect(await game.text('#engine')).toBe('planck');
  const ratio = shareMoved(before, after) / shareMoved(earlier, before);
  expect(ratio).toBeGreaterThan(0.8);
  expect(ratio).toBeLessThan(1.2);
});

test('the field and the touch controls fit a phone either way up', async () => {
  const game = await open('?seed=1', PORTRAIT);
  await game.tap('Play');
  for (const { viewport } of [PORTRAIT, LANDSCAPE]) {
    await game.page.setViewportSize(viewport);
    const boxOf = (selector) => game.page.locator(selector).boundingBox();
    await game.soon(async () => (await boxOf('canvas')).height).toBeGreaterThan(viewport.height * 0.65);
    for (const selector of [
      'canvas',
      '[part=stick]',
      '[data-action=fire]',
      '[data-action=thrust]',
      '#pause',
    ]) {
      const { x, y, width, height } = await boxOf(selector);
      expect(
        Math.min(x, y, viewport.width - x - width, viewport.height - y - height),
        selector,
      ).toBeGreaterThan(-1);
      expect(Math.min(width, height), selector).toBeGreaterThanOrEqual(44);
    }
  }
});
