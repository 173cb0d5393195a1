import { PNG } from 'pngjs';
import { afterAll, expect, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { countPixels } from '../support/pixels.ts';
import { serveSite } from '../support/site.ts';

const [site, browser] = await Promise.all([serveSite('asteroids'), launchBrowser()]);
afterAll(() => Promise.all([site.close(), browser.close()]));

const near = (color) => (red, green, blue) =>
  Math.abs(red - (color >> 16)) + Math.abs(green - ((color >> 8) & 255)) + Math.abs(blue - (color & 255)) <
  30;
const patiently = { timeout: 30_000 };

test.each(['planck', 'box2d'])('on %s a player turns, shoots, scores and thrusts', async (engine) => {
  const { page, errors } = await openPage(browser, `${site.url}asteroids/?engine=${engine}&seed=1`);
  const canvas = page.locator('canvas');
  const pixelsOf = (color) => expect.poll(() => countPixels(canvas, near(color)), patiently);
  await expect.poll(() => page.textContent('#engine'), patiently).toBe(engine);
  await pixelsOf(0xb4c0ff).toBeGreaterThan(300);
  expect(await page.textContent('#score')).toBe('0');
  expect(await countPixels(canvas, near(0xffe066))).toBe(0);

  await page.keyboard.down('Space');
  await page.keyboard.down('ArrowLeft');
  await pixelsOf(0xffe066).toBeGreaterThan(10);
  await expect.poll(async () => Number(await page.textContent('#score')), patiently).toBeGreaterThan(0);
  await page.keyboard.down('ArrowUp');
  await pixelsOf(0xff9640).toBeGreaterThan(10);
  expect(errors).toEqual([]);
  await page.close();
});

test('E swaps the engine, and the next frames show the rocks where they were heading', async () => {
  const { page, errors } = await openPage(browser, 'about:blank');
  await page.clock.install({ time: 0 });
  await page.goto(`${site.url}asteroids/?engine=box2d&seed=1`);
  await expect.poll(() => page.textContent('#engine'), patiently).toBe('box2d');
  await page.clock.pauseAt(600_000);
  const rockPixelsAfter = async (milliseconds) => {
    await page.clock.runFor(milliseconds);
    const { data } = PNG.sync.read(await page.screenshot());
    const isRock = (pixel) => near(0x161b2e)(...data.subarray(pixel * 4, pixel * 4 + 3));
    return new Set(Array.from({ length: data.length / 4 }, (_, pixel) => pixel).filter(isRock));
  };
  const shareMoved = (from, to) => [...from].filter((pixel) => !to.has(pixel)).length / from.size;

  const [earlier, before] = [await rockPixelsAfter(320), await rockPixelsAfter(64)];
  await page.keyboard.press('KeyE');
  await expect.poll(() => page.textContent('#engine'), patiently).toBe('planck');
  const after = await rockPixelsAfter(64);
  const ratio = shareMoved(before, after) / shareMoved(earlier, before);
  expect(ratio).toBeGreaterThan(0.8);
  expect(ratio).toBeLessThan(1.2);
  expect(errors).toEqual([]);
  await page.close();
});

test('an unknown engine is named, as text, with the choices', async () => {
  const { page } = await openPage(browser, `${site.url}asteroids/?engine=<b>x`);
  await expect
    .poll(() => page.textContent('#notice'), patiently)
    .toContain('no engine "<b>x"; use ?engine=box2d');
  await page.close();
});
