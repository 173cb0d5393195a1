import { PNG } from 'pngjs';
import { afterAll, expect, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { serveSite } from '../support/site.ts';

const [site, browser] = await Promise.all([serveSite('lander'), launchBrowser()]);
afterAll(() => Promise.all([site.close(), browser.close()]));

test('on an upright phone the lander fills the screen, and its briefing is readable and whole', async () => {
  const viewport = { width: 360, height: 740 };
  const { page } = await openPage(browser, `${site.url}lander/`, {
    viewport,
    hasTouch: true,
    isMobile: true,
  });
  await page.locator('[data-action=thrust]').waitFor();
  expect(await page.locator('canvas').boundingBox()).toEqual({ x: 0, y: 0, ...viewport });

  // The two lines under the title. Stars are dimmer than text.
  const { data, width } = PNG.sync.read(
    await page.screenshot({ clip: { x: 0, y: 200, width: 360, height: 45 } }),
  );
  const lit = Array.from({ length: data.length / 4 }, (_, at) => at).filter((at) => data[at * 4] > 215);
  const columns = lit.map((at) => at % width);
  expect(new Set(lit.map((at) => Math.floor(at / width))).size).toBeGreaterThan(20);
  expect(Math.min(...columns)).toBeGreaterThan(8);
  expect(Math.max(...columns)).toBeLessThan(352);
});
