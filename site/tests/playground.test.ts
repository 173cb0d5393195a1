import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { countPixels } from '../../tests/support/pixels.ts';
import { open, prepend, site } from './open-site.ts';

const isGreen = (r, g, b) => r === 0 && g === 128 && b === 0;
const green = (page) => countPixels(page.locator('#stage'), isGreen);
const linkWith = (json) => `play/scale.html#edit1=${deflateSync(json).toString('base64url')}`;

test('a visitor searches, opens an example, edits it, sees the picture change, and shares it', async () => {
  const { page, errors } = await open('gallery.html', { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByRole('searchbox').fill('parents and children');
  await page.locator('#results a[href$="hierarchy.html#parents-and-children"]').click();
  await page.getByRole('link', { name: 'Edit this example' }).click();
  await page.frameLocator('#stage iframe').locator('canvas').waitFor();
  expect(await green(page)).toBe(0);

  await page.getByText('0x0b1020').dblclick();
  await page.keyboard.type('0x008000');
  await page.getByRole('button', { name: 'Run' }).click();
  await expect.poll(() => green(page)).toBeGreaterThan(5000);

  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByText('The link is copied').waitFor();
  const friend = await open(await page.evaluate(() => navigator.clipboard.readText()));
  await expect.poll(() => green(friend.page)).toBeGreaterThan(5000);
  expect(await friend.page.textContent('.cm-content')).toContain('background: 0x008000');

  friend.page.once('dialog', (dialog) => dialog.accept());
  await friend.page.getByRole('button', { name: 'Reset' }).click();
  await friend.page.waitForURL(`${site.url}play/hierarchy.html`);
  await expect.poll(() => green(friend.page)).toBe(0);
  expect([...errors, ...friend.errors]).toEqual([]);
});

test.each([
  ['bad syntax', '\nconst = 1;\n', /^main.ts, line 2: Unexpected token/],
  [
    'an import that names nothing',
    "\n\nimport 'bolide/nothing';\n",
    /^main.ts, line 3: There is no module "bolide\/nothing"/,
  ],
  [
    'an error that Bolide throws',
    '\n(await createRuntime()).world.spawn(Polygon({ sides: 2 }));\n',
    /^main.ts, line 2: Polygon.sides is 2/,
  ],
  [
    'an error in a system',
    "const g = await createRuntime();\ng.ticker.add({ name: 'x', step() {\nthrow new Error('<b>no</b>'); } }); g.start();\n",
    /^main.ts, line 3: .*<b>no<\/b>/,
  ],
])('%s is shown at its line, until it is mended', async (_, code, message) => {
  const { page, errors } = await open('play/scale.html');
  await prepend(page, code);
  await expect.poll(() => page.textContent('#problem')).toMatch(message);
  await page.locator('.cm-lintRange-error').first().waitFor();
  await page.keyboard.press('ControlOrMeta+z');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect.poll(() => page.locator('.cm-lintRange-error, #problem:not(:empty)').count()).toBe(0);
  // The browser logs the edit's error too.
  errors.splice(0);
});

test("an edit reaches neither the page round it, nor that page's storage, nor any file but those of the examples", async () => {
  const code = `
    const fails = async (attempt) => { try { await attempt(); return false; } catch { return true; } };
    const ask = (url) => new Promise((resolve, reject) => {
      const request = Object.assign(new XMLHttpRequest(), { onload: resolve, onerror: reject });
      request.open('GET', url);
      request.send();
    });
    localStorage.setItem('mark', 'edit');
    document.querySelector('main').append(JSON.stringify({
      origin,
      page: await fails(() => parent.document),
      cookies: await fails(() => document.cookie),
      network: await fails(() => ask('../sprites/reef.json')),
      own: (await fetch('../sprites/reef.json')).status,
      other: (await fetch('../../search.json')).status,
    }));`;
  const { page, errors } = await open(linkWith(JSON.stringify({ 'scale/main.ts': code })));
  const found = await page.frameLocator('#stage iframe').locator('main:not(:empty)').textContent();
  expect(JSON.parse(found)).toEqual({
    origin: 'null',
    page: true,
    cookies: true,
    network: true,
    own: 200,
    other: 403,
  });
  expect(await page.evaluate(() => localStorage.getItem('mark'))).toBeNull();
  expect(errors.splice(0).join()).toContain('Content Security Policy');
});

test('a link of version 1 opens', async () => {
  const { page, errors } = await open(
    'play/scale.html#edit1=eJyrVipOTsxJ1c9NzMzTKylWslJKyU8uzU3NK9FLyk-p1EssKEjNS9GIUQpLLSrOzM9TMIxR0rRWqgUAOYcTTA',
  );
  await page.frameLocator('#stage iframe').getByText('Version 1').waitFor();
  expect(errors).toEqual([]);
});

test.each([
  [
    'cut short',
    linkWith(JSON.stringify({ 'scale/main.ts': 'void 0;' })).slice(0, -6),
    /damaged or cut short/,
  ],
  ['not of files', linkWith('{"scale/main.ts": 5}'), /damaged/],
  ['over the limit', linkWith(JSON.stringify({ 'scale/main.ts': ' '.repeat(2_000_000) })), /damaged/],
  ['of a later version', 'play/scale.html#edit2=abc', /newer version/],
])('a link that is %s gets a message, and the example as it was', async (_, link, message) => {
  const { page, errors } = await open(link);
  await page.frameLocator('#stage iframe').locator('canvas').waitFor();
  expect(await page.textContent('#problem')).toMatch(message);
  expect(errors).toEqual([]);
});
