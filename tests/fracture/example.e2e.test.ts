import { afterAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { countPixels } from '../support/pixels.ts';
import { serveSite } from '../support/site.ts';

const [site, browser] = await Promise.all([serveSite('fracture'), launchBrowser()]);
afterAll(() => Promise.all([site.close(), browser.close()]));

const near =
  (color: number) =>
  (...pixel: number[]) =>
    pixel.every((value, channel) => Math.abs(value - ((color >> (16 - 8 * channel)) & 255)) < 16);
const [GLASS_EDGE, STAR_EDGE, GROUND] = [0x8fe9ff, 0xffe9a8, 0x2a3354].map(near);

test.each(['mouse', 'finger'])(
  'on a phone, a %s slices, shatters and carves',
  { timeout: 60_000 },
  async (device) => {
    const viewport = { width: 390, height: 700 };
    const { page, errors } = await openPage(browser, 'about:blank', {
      viewport,
      hasTouch: true,
      isMobile: true,
    });
    onTestFinished(() => page.close());
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(60_000);
    await page.goto(`${site.url}fracture/`);
    await page.waitForSelector('[aria-pressed=true]');
    const canvas = page.locator('canvas');
    const box = await canvas.boundingBox();
    expect([box.x + box.width <= viewport.width, box.y + box.height <= viewport.height]).toEqual([
      true,
      true,
    ]);

    const devTools = await page.context().newCDPSession(page);
    const count = async (test) => {
      for (let frame = 0; frame < 2; frame++) await page.clock.fastForward(100);
      return countPixels(canvas, test);
    };
    /** Uses a tool along points that are shares of the canvas, and returns the ratio of some pixels after to before. */
    async function use(tool: string, test, ...path: [number, number][]) {
      const before = await count(test);
      await page.getByRole('button', { name: tool }).tap();
      for (const [index, [across, down]] of path.entries()) {
        const point = { x: box.x + across * box.width, y: box.y + down * box.height };
        if (device === 'finger') {
          await devTools.send('Input.dispatchTouchEvent', {
            type: index ? 'touchMove' : 'touchStart',
            touchPoints: [point],
          });
        } else await page.mouse.move(point.x, point.y).then(() => index || page.mouse.down());
      }
      await (device === 'finger'
        ? devTools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
        : page.mouse.up());
      return (await count(test)) / before;
    }

    expect(await use('Slice', STAR_EDGE, [0.5, 0.05], [0.5, 0.2], [0.5, 0.4])).toBeGreaterThan(1.1);
    expect(await use('Shatter', GLASS_EDGE, [0.8, 0.6])).toBeGreaterThan(1.5);
    expect(await use('Carve', GROUND, [0.2, 0.92], [0.5, 0.92], [0.8, 0.92])).toBeLessThan(0.85);
    expect(errors).toEqual([]);
  },
);
