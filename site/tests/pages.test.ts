import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { expect, test } from 'vitest';
import { manualPages } from '../../tests/support/manual-pages.ts';
import { countPixels } from '../../tests/support/pixels.ts';
import { open, site } from './open-site.ts';

const files = readdirSync(site.folder, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) =>
    join(entry.parentPath, entry.name)
      .slice(site.folder.length + 1)
      .replaceAll(sep, '/'),
  );
const read = (path) => readFileSync(join(site.folder, path), 'utf8');

function isBroken(link, from) {
  const url = new URL(link.replaceAll('&amp;', '&'), site.url + from);
  if (url.origin !== new URL(site.url).origin) return false;
  const path = decodeURIComponent(
    url.pathname.replace(/\/$/, '/index.html').slice(new URL(site.url).pathname.length),
  );
  if (!url.href.startsWith(site.url) || !files.includes(path)) return true;
  return url.hash !== '' && !read(path).includes(` id="${decodeURIComponent(url.hash.slice(1))}"`);
}

test('no link, anchor, picture or script of any page is broken', () => {
  const links = files
    .filter((path) => path.endsWith('.html'))
    .flatMap((path) =>
      [...read(path).matchAll(/<\w[^<>]* (?:href|src)="([^"]*)"/g)].map(([, link]) => [link, path]),
    );
  const searched = JSON.parse(read('search.json')).map(({ id }) => [id, '']);
  const listed = [...read('llms.txt').matchAll(/\]\(([^)]+)\)/g)].map(([, link]) => [link, '']);
  expect(links.length).toBeGreaterThan(5000);
  expect([...links, ...searched, ...listed].filter(([link, from]) => isBroken(link, from))).toEqual([]);
  for (const link of ['nowhere.html', 'world.html#nowhere', '/docs/world.html'])
    expect(isBroken(link, 'docs/')).toBe(true);
});

test('llms.txt lists every page of the manual, and llms-full.txt holds them', () => {
  const [index, full] = [read('llms.txt'), read('llms-full.txt')];
  expect(
    manualPages.filter(
      (page) => !index.includes(`(./${page})`) || !full.includes(read(page).trim().split('\n').at(-1)),
    ),
  ).toEqual([]);
});

test('Asteroids runs on the front page, and starts by the keyboard', async () => {
  const { page, errors } = await open('');
  const game = page.frameLocator('.hero iframe');
  await game.locator('body[data-screen=title]').click({ position: { x: 20, y: 200 } });
  await page.keyboard.press('Enter');
  await game.locator('body:not([data-screen=title]) .hud').waitFor({ state: 'attached' });
  expect(errors).toEqual([]);
});

test('the search leads to a section of the manual, and shows what is typed as text', async () => {
  const { page, errors } = await open('docs/world.html');
  await page.keyboard.press('/');
  await page.keyboard.insertText('qqqq');
  await page.getByText('Nothing matches "qqqq".').waitFor();
  await page.getByRole('searchbox').fill('<qqqq>');
  await page.getByText('Nothing matches "<qqqq>".').waitFor();
  await page.getByRole('searchbox').fill('one-way platfrms');
  await page.locator('#results a').first().waitFor();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.waitForURL(`${site.url}docs/physics.html#one-way-platforms`);
  expect(errors).toEqual([]);
});

test('a page about something visible opens with its example running', async () => {
  const { page, errors } = await open('docs/cameras.html');
  await page.frameLocator('h1 + figure iframe').locator('canvas').waitFor();
  expect(errors).toEqual([]);
});

test('the gallery has a picture of each example', async () => {
  const { page, errors } = await open('gallery.html', { viewport: { width: 1280, height: 3600 } });
  await expect
    .poll(() => page.$$eval('.card img', (all) => all.every((each) => each.naturalWidth > 0)))
    .toBe(true);
  for (const picture of await page.locator('.card img').all())
    expect(
      await countPixels(picture, (r, g, b) => r + g + b > 200),
      await picture.getAttribute('src'),
    ).toBeGreaterThan(20);
  expect(errors).toEqual([]);
});

test.each([
  '',
  'gallery.html',
  'docs/engines.html',
  'docs/benchmarks.html',
  'docs/reference/bolide.html',
  'play/sprites.html',
  'examples/benchmark/',
])('the page "%s" fits a phone', async (path) => {
  const { page, errors } = await open(path, { viewport: { width: 390, height: 760 } });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  expect(errors).toEqual([]);
});

test('the benchmark page runs a scene', async () => {
  const { page, errors } = await open(
    'examples/benchmark/?scene=polygons&subject=bolide&count=200&runs=1&warm-up=0&frames=2',
  );
  await page.click('#run');
  await page.locator('.report').waitFor();
  expect(errors).toEqual([]);
});
