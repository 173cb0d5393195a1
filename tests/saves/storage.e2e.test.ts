import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { chromium } from 'playwright';
import { build } from 'vite';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { findChromium } from '../../scripts/find-chromium.ts';
import { memoryStore } from '../../systems/saves/index.ts';
import { saveHandler } from '../../systems/saves/server/index.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { ScratchFolder } from '../support/scratch-folder.ts';

const lib = { entry: join(import.meta.dirname, 'page.ts'), name: 'saving', formats: ['iife'] };
const [{ output }] = await build({ configFile: false, logLevel: 'error', build: { write: false, lib } });
const pages = {
  '/': '<!doctype html><button>Open</button><script src="/page.js" charset="utf-8"></script>',
  '/page.js': output[0].code,
  '/sandbox': '<!doctype html><iframe sandbox="allow-scripts" src="/"></iframe>',
};
const games = [];
// The sign-in takes a while, so a request that ends with its page is cut off.
const handleSaves = saveHandler({ store: memoryStore(), games, authenticate: () => delay(200, 'player') });
const server = createServer((request, response) =>
  request.url.startsWith('/saves') ? handleSaves(request, response) : response.end(pages[request.url]),
);
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const origin = `http://127.0.0.1:${server.address().port}`;
const browser = await launchBrowser();
afterAll(async () => {
  await browser.close();
  server.close();
});

async function open(path = '/') {
  const { page, errors } = await openPage(browser, origin + path);
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  return page;
}

/** Opens the page in a profile on disk, which has these preferences. */
async function openInProfile(preferences = {}) {
  const profile = new ScratchFolder();
  mkdirSync(join(profile.path, 'Default'));
  writeFileSync(join(profile.path, 'Default/Preferences'), JSON.stringify(preferences));
  const context = await chromium.launchPersistentContext(profile.path, {
    executablePath: await findChromium(),
  });
  onTestFinished(async () => {
    await context.close();
    profile.remove();
  });
  const page = await context.newPage();
  await page.goto(origin);
  return page;
}

const reasonsIn = (frame) =>
  frame.evaluate(async () => {
    const { saves } = (await saving.start()).game;
    const calls = [saves.save('a'), saves.load('a'), saves.list(), saves.delete('a')];
    return (await Promise.allSettled(calls)).map((call) => call.reason?.code);
  });

test('a full store says so, keeps the earlier save through a reload, and takes saves after a delete', async () => {
  const page = await openInProfile();
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1_000_000 });
  const before = await page.evaluate(async () => {
    const { game, swell } = await saving.start();
    game.step(5);
    const hash = game.hash();
    const quick = await game.saves.save('quick');
    swell(600_000);
    const large = await game.saves.save('large');
    game.step(5);
    const { name, code, message } = await game.saves.save('quick').catch((error) => error);
    return { hash, list: [large, quick], error: { name, code, message } };
  });
  expect(before.error).toEqual({
    name: 'SaveStoreError',
    code: 'full',
    message: expect.stringContaining('no room'),
  });

  await page.reload();
  const after = await page.evaluate(async () => {
    const { game } = await saving.start();
    await game.saves.load('quick');
    const list = await game.saves.list();
    await game.saves.delete('large');
    return { hash: game.hash(), list };
  });
  expect(after).toEqual({ hash: before.hash, list: before.list });
  const saveLarge = async () => {
    const { game, swell } = await saving.start();
    swell(600_000);
    return (await game.saves.save('quick')).size;
  };
  // The browser frees the room in its own time.
  await expect.poll(() => page.evaluate(saveLarge), { timeout: 10_000 }).toBeGreaterThan(600_000);
});

test('every call in a sandboxed frame reports a blocked store', async () => {
  const page = await open('/sandbox');
  expect(await reasonsIn(page.frames()[1])).toEqual(Array(4).fill('blocked'));
});

const DENIED = { name: 'UnknownError', message: 'The user denied permission to access the database.' };

function refuseDatabases({ name, message }) {
  indexedDB.open = () => {
    const request = { error: new DOMException(message, name) };
    setTimeout(() => request.onerror());
    return request;
  };
}

const openingError = () =>
  new Promise((resolve) => {
    const request = indexedDB.open('any');
    request.onsuccess = () => resolve(undefined);
    request.onerror = () => resolve({ name: request.error.name, message: request.error.message });
  });

test('every call reports a blocked store when the player has blocked site data', async () => {
  const page = await openInProfile({ profile: { default_content_setting_values: { cookies: 2 } } });
  const isShell = await page.evaluate(() => !window.chrome);
  // The headless shell has no settings, so it is given the refusal that the whole browser is held to below.
  if (isShell) await page.evaluate(refuseDatabases, DENIED);
  expect(await page.evaluate(openingError)).toEqual(DENIED);
  expect(await reasonsIn(page)).toEqual(Array(4).fill('blocked'));
});

/** Clicks a button that calls `pickFile`, answers its dialog, and returns what came of it. */
async function pick(page, options, answer) {
  await page.evaluate((options) => {
    document.querySelector('button').onclick = () => {
      window.picked = saving.pickFile(options).then(
        (file) => file && { name: file.name, bytes: [...file.bytes] },
        (error) => error.message,
      );
    };
  }, options);
  const [dialog] = await Promise.all([page.waitForEvent('filechooser'), page.click('button')]);
  await answer(dialog);
  const picked = await page.evaluate(() => window.picked);
  expect(await page.locator('input').count()).toBe(0);
  return picked;
}

test('downloaded bytes come back the same when picked', async () => {
  const page = await open();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.evaluate(() => saving.downloadFile('run 1.save', Uint8Array.of(9, 0, 255, 13, 9).subarray(1, 4))),
  ]);
  expect(download.suggestedFilename()).toBe('run 1.save');
  const file = { name: 'ÉTÉ.SAVE', mimeType: 'text/plain', buffer: readFileSync(await download.path()) };
  const choose = (dialog) => dialog.setFiles(file);
  expect(await pick(page, { accept: '.save' }, choose)).toEqual({ name: 'ÉTÉ.SAVE', bytes: [0, 255, 13] });
  expect(await pick(page, { maxBytes: 2 }, choose)).toContain('has 3 bytes, over the limit of 2');
});

test('a cancelled dialog gives no file', async () => {
  const cancel = (dialog) => dialog.element().dispatchEvent('cancel');
  expect(await pick(await open(), {}, cancel)).toBeUndefined();
});

test('picking without a click or a key press is refused, where the browser would stay silent', async () => {
  pages['/unasked'] =
    `${pages['/']}<script>picked = saving.pickFile().catch((error) => error.message)</script>`;
  const page = await open('/unasked');
  expect(await page.evaluate(() => window.picked)).toContain('from a click');
});

/** A page whose game stands at tick 7, and makes these saves when the event comes. It has made no call before. */
async function openAutosaving(context, { event, names, size = 0, url }) {
  const page = await context.newPage();
  await page.goto(origin);
  const hash = await page.evaluate(
    async ({ event, names, size, url, name }) => {
      const { game, swell } = await saving.start(name, url && saving.httpStore({ url }));
      swell(size);
      game.step(7);
      addEventListener(event, () => {
        for (const each of names) game.saves.save(each);
      });
      window.game = game;
      return game.hash();
    },
    { event, names, size, url, name: expect.getState().currentTestName },
  );
  return { page, hash };
}

/** The hash of the game after a load of each name, in another page. */
async function savedHashes(context, { names, url }) {
  const page = await context.newPage();
  await page.goto(origin);
  const read = async ({ names, url, name }) => {
    const { game } = await saving.start(name, url && saving.httpStore({ url }));
    const hashes = [];
    for (const each of names) hashes.push(await game.saves.load(each).then(() => game.hash(), String));
    await game.destroy();
    return hashes;
  };
  return () => page.evaluate(read, { names, url, name: expect.getState().currentTestName });
}

const LEAVING = {
  reloads: (page) => page.reload(),
  'goes to another page': (page) => page.goto(`${origin}/sandbox`),
  'goes to another site': (page) => page.goto(origin.replace('127.0.0.1', 'localhost')),
  'is closed': (page) => Promise.all([page.waitForEvent('close'), page.close({ runBeforeUnload: true })]),
};

async function newContext() {
  const context = await browser.newContext();
  onTestFinished(() => context.close());
  return context;
}

test.each([
  ['a save in pagehide', 'reloads', { event: 'pagehide', names: ['auto'] }],
  ['a save in visibilitychange', 'goes to another page', { event: 'visibilitychange', names: ['auto'] }],
  ['a second and third save', 'goes to another site', { event: 'pagehide', names: ['a', 'b', 'c'] }],
  ['a second and third save', 'is closed', { event: 'pagehide', names: ['a', 'b', 'c'] }],
  ['a save of 3 MB', 'reloads', { event: 'pagehide', names: ['auto'], size: 3e6 }],
  // Here Chromium allows half a second, and on a busy machine `game.save` alone takes half of that for 3 MB.
  ['a save of 1 MB', 'goes to another site', { event: 'pagehide', names: ['auto'], size: 1e6 }],
  ['a save of 1 MB', 'is closed', { event: 'pagehide', names: ['auto'], size: 1e6 }],
])('%s is kept when the page %s', async (_, way, autosave) => {
  const context = await newContext();
  const hashes = await savedHashes(context, autosave);
  const { page, hash } = await openAutosaving(context, autosave);
  await LEAVING[way](page);
  await expect.poll(hashes).toEqual(autosave.names.map(() => hash));
});

test('a save for a server is kept when the page is closed', async () => {
  const autosave = { event: 'pagehide', names: ['auto'], size: 50_000, url: '/saves' };
  games.push(expect.getState().currentTestName);
  const context = await newContext();
  const hashes = await savedHashes(context, autosave);
  const { page, hash } = await openAutosaving(context, autosave);
  await LEAVING['is closed'](page);
  await expect.poll(hashes).toEqual([hash]);
});

test('saves for a server go through when together they pass what a browser sends for a closed page', async () => {
  games.push('crowd');
  const page = await open();
  const sizes = await page.evaluate(async () => {
    const store = saving.httpStore({ url: '/saves' });
    const write = (size) =>
      store.write('crowd', { name: `${size}`, time: 1, tick: 1, size }, new Uint8Array(size));
    await Promise.all([40_000, 50_000, 70_000].map(write));
    return (await store.list('crowd')).map(({ size }) => size).sort();
  });
  expect(sizes).toEqual([40_000, 50_000, 70_000]);
});

test('a running game still saves as it leaves after the site’s data was cleared', async () => {
  const autosave = { event: 'pagehide', names: ['auto'] };
  const context = await newContext();
  const { page, hash } = await openAutosaving(context, autosave);
  await page.evaluate(() => game.saves.save('old'));
  const devTools = await context.newCDPSession(page);
  await devTools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'indexeddb' });
  expect(await page.evaluate(() => game.saves.list())).toEqual([]);
  await page.reload();
  await expect.poll(await savedHashes(context, autosave)).toEqual([hash]);
});

test('saves and deletions that the database never got to are finished by the next page', async () => {
  const autosave = { event: 'pagehide', names: ['auto'] };
  const context = await newContext();
  const { page, hash } = await openAutosaving(context, autosave);
  await page.evaluate(async () => {
    await game.saves.save('deleted');
    const request = indexedDB.open(`bolide-saves:${game.name}`);
    await new Promise((resolve) => request.addEventListener('success', resolve));
    // This transaction never ends, so the later ones never begin.
    const table = request.result.transaction('info', 'readwrite').objectStore('info');
    const stayBusy = () => table.get('').addEventListener('success', stayBusy);
    stayBusy();
    game.saves.save('earlier');
    game.saves.delete('deleted');
  });
  await page.reload();
  const hashes = await savedHashes(context, { names: ['auto', 'earlier', 'deleted'] });
  await expect.poll(hashes).toEqual([hash, hash, expect.stringContaining('no save named')]);
});
