import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { countPixels } from '../support/pixels.ts';
import { repository } from '../support/scratch-folder.ts';
import { servePage } from '../support/serve-page.ts';

const manual = readFileSync(join(repository, 'docs/limits.md'), 'utf8');
const STRICT = `${/^Content-Security-Policy: (.*)$/m.exec(manual)[1]}`;
const WITH_WASM = `${STRICT}; script-src 'self' 'wasm-unsafe-eval'`;
const HEXAGON_AREA = (6 * 40 ** 2 * Math.sin(Math.PI / 3)) / 2;

let headers = {};
let site: Awaited<ReturnType<typeof servePage>>;
let browser: Awaited<ReturnType<typeof launchBrowser>>;
beforeAll(async () => {
  site = await servePage(import.meta.dirname, (_request, response, next) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    next();
  });
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  await site?.close();
});

/** Opens the production build under a policy. Returns what the engine runs on, or the first error. */
async function open(engine, policy, more = {}) {
  headers = { 'Content-Security-Policy': policy, ...more };
  const { page, errors } = await openPage(browser, `${site.url}?${engine}`);
  await expect.poll(async () => errors[0] ?? (await page.evaluate(() => globalThis.info))).toBeDefined();
  const outcome = errors[0] ?? (await page.evaluate(() => globalThis.info));
  if (errors.length === 0) {
    const red = await countPixels(page, (r, g, b) => r > 128 && g < 64 && b < 64);
    expect(Math.abs(red / HEXAGON_AREA - 1)).toBeLessThan(0.1);
  }
  await page.close();
  return outcome;
}

test('Box2D reports SIMD and draws under the strict policy, with no isolation headers', async () => {
  expect(await open('box2d', WITH_WASM)).toMatchObject({ simd: true, threads: 1 });
});

test('Rapier draws under the same policy, and exact Planck under one with no WebAssembly', async () => {
  expect(await open('rapier', WITH_WASM)).toMatchObject({ exactRollback: true });
  expect(await open('planck', STRICT)).toMatchObject({ exactRollback: true });
});

test('Box2D is refused by a policy with no WebAssembly', async () => {
  expect(await open('box2d', STRICT)).toMatch(/wasm/);
});

test("Box2D's threads start on an isolated page under the strict policy", async () => {
  const isolation = {
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Embedder-Policy': 'require-corp',
  };
  const info = await open('box2d', `${WITH_WASM}; worker-src blob:`, isolation);
  expect(info).toMatchObject({ simd: true, threads: Math.min(2, availableParallelism()) });
});
