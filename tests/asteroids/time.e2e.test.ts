import { readFile } from 'node:fs/promises';
import { createRuntime } from 'bolide';
import { physics } from 'bolide/physics';
import { box2d } from 'bolide/physics/box2d';
import { verifyReplay } from 'bolide/replay';
import { wrap } from 'bolide/wrap';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { asteroids, FIELD } from '../../examples/asteroids/sim/index.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { serveSite } from '../support/site.ts';

const [site, browser] = await Promise.all([serveSite('asteroids'), launchBrowser()]);
afterAll(() => Promise.all([site.close(), browser.close()]));

const patiently = { timeout: 30_000 };
const scoreOf = async (page) => Number(await page.textContent('#score'));
const textOf = (page, id) => expect.poll(() => page.textContent(id), patiently);

/** A game in which the player has scored, and has stopped shooting. */
async function scored() {
  const { page, errors } = await openPage(browser, `${site.url}asteroids/?seed=1`);
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await textOf(page, '#score').toBe('0');
  for (const key of ['Space', 'ArrowLeft']) await page.keyboard.down(key);
  await expect.poll(() => scoreOf(page), patiently).toBeGreaterThan(0);
  for (const key of ['Space', 'ArrowLeft']) await page.keyboard.up(key);
  return page;
}

test('a saved game resumes after a reload', async () => {
  const page = await scored();
  const score = await scoreOf(page);
  await page.click('#save');
  await textOf(page, '#message').toBe('Saved.');
  await page.reload();
  await textOf(page, '#score').toBe('0');
  await page.click('#resume');
  await expect.poll(() => scoreOf(page), patiently).toBeGreaterThanOrEqual(score);
});

test('holding R takes back a hit', async () => {
  const page = await scored();
  await page.keyboard.down('KeyR');
  await textOf(page, '#score').toBe('0');
});

test('a replay can be watched, downloaded, verified in Node and opened, and a bad file is refused', async () => {
  const page = await scored();
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download')]);
  const buffer = await readFile(await download.path());
  await page.click('#watch');
  await page.click('#pause');
  await page.locator('#seek').press('Home');
  await textOf(page, '#score').toBe('0');
  await page.click('#close');
  await textOf(page, '#score').not.toBe('0');

  const game = await createRuntime({
    name: 'asteroids',
    plugins: [physics({ engine: box2d() }), wrap(FIELD), asteroids],
  });
  expect((await verifyReplay(game, buffer)).divergence).toBeUndefined();
  await game.destroy();

  const open = async (bytes) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.click('#open')]);
    await chooser.setFiles({
      name: 'game.bolide-replay',
      mimeType: 'application/octet-stream',
      buffer: bytes,
    });
  };
  await page.goto(`${site.url}asteroids/?seed=2&engine=planck`);
  await textOf(page, '#score').toBe('0');
  await open(buffer.subarray(0, 100));
  await textOf(page, '#message').toContain('cut short');
  await open(buffer);
  await textOf(page, '#engine').toBe('box2d');
  await textOf(page, '#score').not.toBe('0');
  expect(await page.textContent('#message')).toBe('');
});
