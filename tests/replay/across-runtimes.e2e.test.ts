import { writeFileSync } from 'node:fs';
import type { Browser } from 'playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { servePage } from '../support/serve-page.ts';
import type { Site } from '../support/site.ts';
import { FIVE_MINUTES, verify } from './asteroids-match.ts';
import { EXACT_ENGINES, MACHINE_STEPS, verifyMachines } from './machines-match.ts';

// Firefox is checked by firefox.ts, through `npm run test:firefox`. MATCH_FILE hands it the match recorded here.

let site: Site;
let browser: Browser;
beforeAll(async () => {
  site = await servePage(import.meta.dirname);
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  await site?.close();
});

async function inChromium(name, argument) {
  const { page, errors } = await openPage(browser, site.url);
  const result = await page.evaluate(([key, value]) => globalThis[key](value), [name, argument]);
  expect(errors).toEqual([]);
  await page.close();
  return result;
}

test('five minutes of Asteroids recorded in Chromium on Box2D replay to the same hash in Node', async () => {
  const match = await inChromium('record', 'box2d');
  expect(await verify(match)).toEqual({ tick: FIVE_MINUTES, hash: match.hash, differences: [] });
  expect(match.file.length).toBeLessThan(250_000);
  if (process.env.MATCH_FILE) writeFileSync(process.env.MATCH_FILE, JSON.stringify(match));
});

test('five minutes on Planck replay exactly in the browser that recorded them', async () => {
  const match = await inChromium('record', 'planck');
  expect(await inChromium('verify', match)).toEqual({
    tick: FIVE_MINUTES,
    hash: match.hash,
    differences: [],
  });
});

test.each(EXACT_ENGINES)(
  'every joint and a pile recorded in Chromium on %s replay to the same hash in Node',
  async (name) => {
    const { file, hash } = await inChromium('recordMachines', name);
    expect(await verifyMachines(file)).toEqual({ tick: MACHINE_STEPS, hash });
  },
);
