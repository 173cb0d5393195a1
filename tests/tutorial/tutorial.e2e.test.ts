import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { repository } from '../support/scratch-folder.ts';
import { serveSite } from '../support/site.ts';

const read = (path) => readFileSync(join(repository, path), 'utf8').replaceAll('\r\n', '\n');
const code = read('examples/tutorial/main.ts');

test("the page's blocks, in order, are the example", () => {
  const blocks = [...read('docs/tutorial.md').matchAll(/^```ts.*\n([\s\S]*?)^```/gm)].map(
    (match) => match[1],
  );
  expect(blocks.join('\n')).toBe(code);
});

test('it is about 100 lines of code', () => {
  expect(code.split('\n').filter((line) => !/^\s*(\/\/|$)/.test(line)).length).toBeLessThanOrEqual(110);
});

test('real keys play it to a score, a crash and a new game', async () => {
  const [site, browser] = await Promise.all([serveSite('tutorial'), launchBrowser()]);
  onTestFinished(() => Promise.all([site.close(), browser.close()]));
  const { page, errors } = await openPage(browser, `${site.url}tutorial/`, {
    viewport: { width: 500, height: 500 },
  });
  const status = async () => errors[0] ?? (await page.textContent('output'));
  const soon = (read) => expect.poll(read, { timeout: 40_000, interval: 50 });
  await soon(status).toBe('Score 0');

  await page.keyboard.down('ArrowLeft');
  await soon(async () => {
    await page.keyboard.press((await status()).includes('Game over') ? 'ArrowUp' : 'Space');
    return status();
  }).toMatch(/^Score [1-9]/);
  await page.keyboard.up('ArrowLeft');

  await page.keyboard.down('ArrowUp');
  await soon(status).toContain('Game over');
  await page.keyboard.up('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await soon(status).toBe('Score 0');
  expect(errors).toEqual([]);
});
