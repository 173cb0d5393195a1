import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { countPixels } from '../support/pixels.ts';
import { servePage } from '../support/serve-page.ts';

test("a production build draws Pixi's classes from a chunk that is loaded after the game has started", async () => {
  const site = await servePage(import.meta.dirname);
  onTestFinished(() => site.close());
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const { page, errors } = await openPage(browser, site.url);
  const area = (color) => countPixels(page, (r, g, b) => ((r << 16) | (g << 8) | b) === color);

  await expect.poll(() => page.evaluate(() => globalThis.startedWithGraphics)).toBe(false);
  await expect.poll(async () => errors[0] ?? (await area(0xff0000))).toBe(2500);
  expect(await area(0x00ff00)).toBeGreaterThan(0.9 * Math.PI * 40 ** 2);
  expect(await area(0x0000ff)).toBe(2500);
  expect(await area(0xffff00)).toBeGreaterThan(500);
});
