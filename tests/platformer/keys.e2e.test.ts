import type { Browser } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { countPixels } from '../support/pixels.ts';
import { type Site, serveSite } from '../support/site.ts';

let site: Site;
let browser: Browser;
beforeAll(async () => {
  [site, browser] = await Promise.all([serveSite('platformer'), launchBrowser()]);
}, 60_000);
afterAll(() => Promise.all([browser?.close(), site?.close()]));

async function open(options) {
  const opened = await openPage(browser, `${site.url}platformer/`, options);
  onTestFinished(() => opened.page.close());
  await opened.page.getByText('0 of 12 coins').waitFor();
  return opened;
}

test('the platformer shows its map and its hero, and is played with the keyboard', async () => {
  const { page, errors } = await open({ viewport: { width: 480, height: 260 } });
  const pixelsOf = (color: number) => countPixels(page, (r, g, b) => ((r << 16) | (g << 8) | b) === color);
  const [fur, grass] = [0xf2843a, 0x5cb94a];
  expect(await pixelsOf(fur)).toBeGreaterThan(30);
  expect(await pixelsOf(grass)).toBeGreaterThan(500);
  await page.keyboard.down('ArrowRight');
  await page.getByText('3 of 12 coins').waitFor();
  expect(errors).toEqual([]);
}, 60_000);

test('the platformer fills an upright phone, and is played with its stick', async () => {
  const viewport = { width: 320, height: 568 };
  const { page, errors } = await open({ viewport, hasTouch: true, isMobile: true });
  expect(await page.locator('canvas').boundingBox()).toEqual({ x: 0, y: 0, ...viewport });
  const stick = await page.locator('[part=stick]').boundingBox();
  const touchPoints = [{ x: stick.x + stick.width - 4, y: stick.y + stick.height / 2 }];
  const session = await page.context().newCDPSession(page);
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  await page.getByText('3 of 12 coins').waitFor();
  expect(errors).toEqual([]);
}, 60_000);
