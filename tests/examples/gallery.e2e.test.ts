import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { repository } from '../support/scratch-folder.ts';
import { serveSite } from '../support/site.ts';

const examples = join(repository, 'examples');
const names = readdirSync(examples).filter((name) => existsSync(join(examples, name, 'index.html')));

const [site, browser] = await Promise.all([serveSite(), launchBrowser()]);
afterAll(() => Promise.all([site.close(), browser.close()]));

async function open(path) {
  const watched = await openPage(browser, site.url + path, { viewport: { width: 840, height: 660 } });
  onTestFinished(() => watched.page.close());
  return watched;
}

/** How many pixels of the first canvas differ from its commonest colour, with the page's own text hidden. */
async function pixelsDrawn(page) {
  const style = 'body * { visibility: hidden !important } canvas { visibility: visible !important }';
  const clip = await page.locator('canvas').first().boundingBox();
  const inside = { x: clip.x + 2, y: clip.y + 2, width: clip.width - 4, height: clip.height - 4 };
  const { data } = PNG.sync.read(await page.screenshot({ clip: inside, style }));
  const counts = new Map();
  for (let at = 0; at < data.length; at += 4)
    counts.set(data.readInt32LE(at), (counts.get(data.readInt32LE(at)) ?? 0) + 1);
  return data.length / 4 - [...counts.values()].reduce((most, count) => Math.max(most, count));
}

test('the gallery links to every example, each with a description', async () => {
  const { page, errors } = await open('');
  const cards = await page.$$eval('nav a', (links) =>
    links.map((link) => [link.getAttribute('href'), link.lastChild.textContent]),
  );
  expect(cards.map(([href]) => href).sort()).toEqual(names.map((name) => `./${name}/`).sort());
  expect(cards.filter(([, description]) => description === '')).toEqual([]);
  expect(errors).toEqual([]);
});

test.each(names)('the example %s draws, with no error', async (name) => {
  const { page, errors } = await open(`${name}/`);
  await expect.poll(() => pixelsDrawn(page), { timeout: 30_000 }).toBeGreaterThan(1000);
  expect(errors).toEqual([]);
});
