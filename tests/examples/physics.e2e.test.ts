import { PNG } from 'pngjs';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { serveSite } from '../support/site.ts';

const [site, browser] = await Promise.all([serveSite('physics'), launchBrowser()]);
afterAll(() => Promise.all([site.close(), browser.close()]));

const FILLS = { ball: 0x252c45, chassis: 0xe23d62, joint: 0x22d3ee };
const soon = (read) => expect.poll(read, { timeout: 30_000 });

async function open(scene) {
  // Narrow enough that the canvases are scaled down.
  const viewport = { width: 1280, height: 560 };
  const { page, errors } = await openPage(browser, `${site.url}physics/?scene=${scene}`, { viewport });
  onTestFinished(() => page.close());
  await soon(() => page.textContent('#right .time')).toMatch(/\d/);
  return { page, errors };
}

/** The middle of the pixels of a colour on one side, in the scene's 640 pixels across. NaN if there are none. */
async function middleOf(page, side, color) {
  const clip = await page.locator(`${side} canvas`).boundingBox();
  const { data, width } = PNG.sync.read(await page.screenshot({ clip }));
  let [count, x, y] = [0, 0, 0];
  for (let i = 0; i < data.length / 4; i++) {
    if (data.readUIntBE(i * 4, 3) === color) [count, x, y] = [count + 1, x + (i % width), y + i / width];
  }
  return { x: ((x / count) * 640) / width, y: ((y / count) * 640) / width };
}

test('every scene runs on every side, and the swap button passes their engines round', async () => {
  const { page, errors } = await open('car');
  const engines = ['planck', 'box2d', 'rapier'];
  for (const [scene, bodies] of Object.entries({ pyramid: 140, tumbler: 146, bridge: 41, car: 19 })) {
    await page.getByRole('button', { name: scene }).click();
    await soon(() => page.locator('.bodies').allTextContents()).toEqual(Array(3).fill(`${bodies} bodies`));
    await page.click('#swap');
    engines.push(engines.shift());
    await soon(() => page.locator('h2').allTextContents()).toEqual(engines);
  }
  expect(await page.textContent('#notice')).toBe('');
  expect(errors).toEqual([]);
});

test('dragging on one side lifts the ball on all, through a swap, until it is let go', async () => {
  const { page, errors } = await open('pyramid');
  const canvas = await page.locator('#right canvas').boundingBox();
  const pointAt = (x, y) =>
    page.mouse.move(canvas.x + (x * canvas.width) / 640, canvas.y + (y * canvas.width) / 640, { steps: 3 });
  const ballReaches = async (y) => {
    for (const side of ['#left', '#middle', '#right']) {
      await soon(async () => Math.abs((await middleOf(page, side, FILLS.ball)).y - y)).toBeLessThan(12);
    }
  };
  await pointAt(70, 448);
  await page.mouse.down();
  await pointAt(70, 250);
  await ballReaches(250);
  await page.press('#swap', 'Enter');
  await soon(() => page.textContent('#left h2')).toBe('box2d');
  await pointAt(70, 120);
  await ballReaches(120);
  await page.mouse.up();
  await ballReaches(448);
  expect(errors).toEqual([]);
});

test('the overlay shows the axles, and an arrow key drives the car', async () => {
  const { page, errors } = await open('car');
  expect((await middleOf(page, '#left', FILLS.joint)).x).toBeNaN();
  await page.click('#overlay');
  await soon(async () => Math.abs((await middleOf(page, '#left', FILLS.joint)).x - 200)).toBeLessThan(15);
  await page.click('#overlay');
  await page.keyboard.down('ArrowLeft');
  for (const side of ['#left', '#middle', '#right']) {
    await soon(async () => (await middleOf(page, side, FILLS.chassis)).x).toBeLessThan(120);
  }
  expect(errors).toEqual([]);
});

test('an unknown scene is named, as text, with the choices', async () => {
  const { page } = await open('<b>x');
  expect(await page.textContent('#notice')).toContain('no scene "<b>x"; choose from pyramid');
});
