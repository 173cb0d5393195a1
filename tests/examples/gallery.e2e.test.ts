import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { parseResults } from '../../benchmarks/harness/parse-results.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { repository } from '../support/scratch-folder.ts';
import { serveSite } from '../support/site.ts';

const examples = join(repository, 'examples');
const names = readdirSync(examples).filter((name) => existsSync(join(examples, name, 'index.html')));

const [site, browser] = await Promise.all([serveSite(), launchBrowser()]);
afterAll(() => Promise.all([site.close(), browser.close()]));

// The examples open as tabs of one window, and draw only when its clock is moved: software WebGL is slow.
const viewport = { width: 840, height: 660 };
const tabs = await browser.newContext({ viewport });
await tabs.clock.install({ time: 0 });
await tabs.clock.pauseAt(60_000);
await tabs.newPage();

async function open(path, place = browser) {
  const watched = await openPage(place, site.url + path, { viewport });
  onTestFinished(() => watched.page.close());
  return watched;
}

const PHONE = { width: 390, height: 760 };

/** In the page: by how many pixels the page, a canvas or the inspector reaches past the window's sides. */
function overhang() {
  const panels = [...document.querySelectorAll('*')].flatMap(
    (each) => each.shadowRoot?.querySelector('aside') ?? [],
  );
  const boxes = [...document.querySelectorAll('canvas'), ...panels].map((each) =>
    each.getBoundingClientRect(),
  );
  const pastTheSides = boxes.flatMap(({ left, right }) => [-left, right - innerWidth]);
  return Math.max(document.documentElement.scrollWidth - innerWidth, ...pastTheSides);
}

function withoutGraphics() {
  HTMLCanvasElement.prototype.getContext = new Proxy(HTMLCanvasElement.prototype.getContext, {
    apply: (get, canvas, [kind, ...rest]) => (kind === '2d' ? get.call(canvas, kind, ...rest) : null),
  });
}

/** How many pixels of the first canvas differ from its commonest colour, with the page's own text hidden. */
async function pixelsDrawn(page) {
  if ((await page.locator('canvas').count()) === 0) return tabs.clock.fastForward(17).then(() => 0);
  for (let frame = 0; frame < 4; frame++) await tabs.clock.fastForward(100);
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

// The benchmark draws only when asked to, and has its own tests below.
test.each(names.filter((name) => name !== 'benchmark'))(
  'the example %s draws, takes input and fits a phone, with no error and no warning from checks()',
  async (name) => {
    const { page, errors } = await open(`${name}/`, tabs);
    await expect.poll(() => pixelsDrawn(page), { timeout: 30_000 }).toBeGreaterThan(1000);
    const { x, y, width, height } = await page.locator('canvas').first().boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
    await page.keyboard.down('ArrowUp');
    for (let frame = 0; frame < 3; frame++) await tabs.clock.fastForward(100);
    expect(await page.evaluate(() => checkedGames.length)).toBeGreaterThan(0);

    await page.setViewportSize(PHONE);
    await expect.poll(() => tabs.clock.fastForward(17).then(() => page.evaluate(overhang))).toBeLessThan(1);
    expect(await page.locator('example-links a').allTextContents()).toEqual(['← Examples', 'Source']);
    expect(await page.locator('example-error').count()).toBe(0);
    expect(errors).toEqual([]);
  },
);

test('an example links to its source and back, also from an address with no final slash', async () => {
  const { page, errors } = await open('cameras?from=test', tabs);
  expect(page.url()).toBe(`${site.url}cameras/?from=test`);
  await page.getByRole('link', { name: 'Source' }).click();
  expect(await page.locator('pre').first().textContent()).toBe(
    readFileSync(join(examples, 'cameras/main.ts'), 'utf8'),
  );
  await page.getByRole('link', { name: 'Examples' }).click();
  await page.locator('nav a').first().waitFor();
  expect(errors).toEqual([]);
});

test.each([
  ['WebGL', 'scale', /draws with WebGL 2 or WebGPU/, (page) => page.addInitScript(withoutGraphics)],
  ['WebGL', 'lander', /draws with WebGL 2 or WebGPU/, (page) => page.addInitScript(withoutGraphics)],
  ['its code', 'scale', /code did not load/, (page) => page.route('**/*.js', (route) => route.abort())],
  [
    'its atlas',
    'sprites',
    /reef\.json/,
    (page) => page.route('**/reef.json', (route) => route.fulfill({ status: 404 })),
  ],
])('without %s, the example %s says what is wrong', async (_, name, message, spoil) => {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await spoil(page);
  await page.goto(`${site.url}${name}/`);
  expect(await page.getByRole('alert').filter({ hasText: message }).textContent()).toMatch(message);
});

test('the saving example asks before it replaces or deletes a save', async () => {
  const { page, errors } = await open('saving/');
  const answer = async (button, isYes) => {
    const [dialog] = await Promise.all([
      page.waitForEvent('dialog').then((each) => (isYes ? each.accept() : each.dismiss()).then(() => each)),
      page.getByRole('button', { name: button, exact: true }).click(),
    ]);
    return dialog.message();
  };
  await page.waitForSelector('canvas');
  await page.getByRole('button', { name: 'Save' }).click();
  const first = await page.textContent('li span');
  expect(await answer('Save', false)).toBe('Replace "First light"?');
  expect(await answer('Delete', false)).toBe('Delete "First light"?');
  await page.reload();
  expect(await page.textContent('li span')).toBe(first);
  await answer('Delete', true);
  await page.locator('li').waitFor({ state: 'detached' });
  expect(errors).toEqual([]);
});

test('a warning from checks() would fail those tests', async () => {
  const { page, errors } = await open('scale/', tabs);
  await expect.poll(() => page.evaluate(() => globalThis.checkedGames?.length)).toBe(1);
  await page.evaluate(() =>
    checkedGames[0].ticker.add({ name: 'dice', frame: ({ world }) => world.random.next() }),
  );
  await expect
    .poll(() => tabs.clock.fastForward(17).then(() => errors.join()))
    .toMatch(/^Bolide checks:.*"dice"/);
});

test('in the bitecs example, Space pulls asteroids in, and R takes that back', async () => {
  const { page, errors } = await open('bitecs/', tabs);
  const swallowed = () => tabs.clock.fastForward(100).then(() => page.textContent('output').then(Number));
  await page.waitForSelector('canvas');
  await page.keyboard.down('Space');
  await expect.poll(swallowed, { interval: 0 }).toBeGreaterThan(20);
  await page.keyboard.up('Space');
  await page.keyboard.down('KeyR');
  await expect.poll(swallowed, { interval: 0 }).toBe(0);
  expect(errors).toEqual([]);
});

test('the benchmark runs what its address asks for, each run in a fresh frame, and offers the results', async () => {
  const { page, errors } = await open(
    'benchmark/?scene=polygons&subject=bolide,pixi-particles&count=200&runs=1&warm-up=0&frames=2',
  );
  const frames = [];
  page.on('frameattached', (frame) => frames.push(frame));
  await page.click('#run');
  const [download] = await Promise.all([page.waitForEvent('download'), page.click('#json')]);
  const { tables, environment } = parseResults(readFileSync(await download.path()));
  expect(tables).toMatchObject([{ scene: 'polygons', count: 200, failures: [] }]);
  expect(tables[0].rows.map(({ subject, check }) => [subject, check.passed])).toEqual([
    ['bolide', true],
    ['pixi-particles', true],
  ]);
  expect(environment.versions['pixi.js']).toMatch(/^8\./);
  expect(frames.map((frame) => frame.isDetached())).toEqual([true, true]);
  expect(await page.locator('.report').innerText()).toMatch(/Software rendering[\s\S]*pixi-particles/);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
  expect(errors).toEqual([]);
});

test('the benchmark refuses a bad setting, runs once it is mended, and can be cancelled', async () => {
  const { page, errors } = await open('benchmark/?scene=polygons&subject=bolide&frames=10000&count=<b>lots');
  expect(await page.innerText('#problem')).toContain('count has "<b>lots"; give a whole number');
  await page.click('#run');
  expect(await page.locator('iframe').count()).toBe(0);

  const runButton = await page.locator('#run').evaluate((button) => button.offsetTop);
  await page.fill('[name=count]', '50');
  await page.locator('[name=count]').blur();
  expect(await page.locator('#run').evaluate((button) => button.offsetTop)).toBe(runButton);
  expect(await page.locator('#subjects label').allInnerTexts()).toContain('pixi-particles');
  await page.click('#run');
  expect(new URL(page.url()).search).toBe('?scene=polygons&subject=bolide&count=50&frames=10000');
  await page.frameLocator('iframe').locator('canvas').waitFor();
  expect(await page.innerText('#status')).toMatch(/^Run 1 of \d+: polygons, 50, bolide/);
  await page.click('#cancel');
  await page.getByText('Cancelled.').waitFor();
  expect(await page.locator('iframe, .report').count()).toBe(0);
  expect(errors).toEqual([]);
});
