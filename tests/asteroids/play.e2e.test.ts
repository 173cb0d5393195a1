import { afterAll, expect, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { countPixels } from '../support/pixels.ts';
import { serveSite } from '../support/site.ts';

const [site, browser] = await Promise.all([serveSite(), launchBrowser()]);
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

test('an unknown engine is named, as text, with the choices', async () => {
  const { page } = await openPage(browser, `${site.url}asteroids/?engine=<b>x`);
  await expect
    .poll(() => page.textContent('#notice'), patiently)
    .toContain('no engine "<b>x"; use ?engine=box2d');
  await page.close();
});
