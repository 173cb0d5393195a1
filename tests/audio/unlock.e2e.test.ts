import { createServer } from 'node:http';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { build } from 'vite';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { findChromium } from '../../scripts/find-chromium.ts';

const lib = { entry: join(import.meta.dirname, 'page.ts'), name: 'sounds', formats: ['iife'] };
const [{ output }] = await build({ configFile: false, logLevel: 'error', build: { write: false, lib } });
const server = createServer(({ url }, response) =>
  response.end(
    url === '/' ? '<!doctype html><body><script src="/page.js" charset="utf-8"></script>' : output[0].code,
  ),
);
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const browser = await chromium.launch({
  executablePath: await findChromium(),
  args: ['--autoplay-policy=document-user-activation-required'],
});
afterAll(async () => {
  await browser.close();
  server.close();
});

/** Keeps hold of the page's context, and counts the sounds that really start. */
function watchWebAudio() {
  const { start } = AudioBufferSourceNode.prototype;
  window.starts = 0;
  AudioBufferSourceNode.prototype.start = function (...times) {
    window.starts++;
    window.context = this.context;
    start.apply(this, times);
  };
}

test.each([
  ['click', (page) => page.mouse.click(50, 50)],
  ['key', (page) => page.keyboard.press('Space')],
  ['tap', (page) => page.touchscreen.tap(50, 50)],
])('the first %s unlocks the loops and its own effect, and no stale one', async (_, gesture) => {
  const page = await browser.newPage({ hasTouch: true });
  onTestFinished(() => page.close());
  const lines = [];
  page.on('console', (message) => message.type() === 'log' && lines.push(message.text()));
  await page.addInitScript(watchWebAudio);
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const patiently = { timeout: 10_000 };
  await expect.poll(() => lines.length, patiently).toBeGreaterThan(8);
  expect(lines.at(-1)).toBe('locked: loop music');

  await gesture(page);
  await expect.poll(() => lines.at(-1), patiently).toBe('on: loop music fresh');
  expect(await page.evaluate('starts')).toBe(3);

  expect(await page.evaluate('game.destroy().then(() => context.state)')).toBe('closed');
});
