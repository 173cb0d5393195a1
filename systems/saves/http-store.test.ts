import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { createRuntime } from '../../src/index.ts';
import { testStore } from '../../tests/saves/store-contract.ts';
import { ScratchFolder } from '../../tests/support/scratch-folder.ts';
import { httpStore, saves } from './index.ts';
import { folderStore, saveHandler } from './server/index.ts';

const scratch = new ScratchFolder();
const servers = [];
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections();
  scratch.remove();
});

async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  servers.push(server);
  await once(server, 'listening');
  return { server, url: `http://127.0.0.1:${server.address().port}/saves` };
}

const disk = folderStore(join(scratch.path, 'served'));
const games = ['cycle', 'one', 'one/two', '', 'names', 'copies', 'game'];
const serve = (options) =>
  listen(
    saveHandler({ store: disk, games, authenticate: ({ headers }) => headers.authorization, ...options }),
  );
const storeOf = ({ url }, owner, options) =>
  httpStore({ url, headers: () => ({ authorization: owner }), ...options });
const info = (name = 'a') => ({ name, time: 1, tick: 2, size: 3 });
const [OLD, NEW] = [Uint8Array.of(1, 2, 3), Uint8Array.of(4, 5, 6)];
const site = await serve();

describe('over HTTP', () => testStore(() => storeOf(site, 'contract')));
describe('in a folder', () => testStore(() => folderStore(join(scratch.path, 'direct'))));

test('a game saved on one device loads on another, and for no one else', async () => {
  const start = (owner) => createRuntime({ name: 'game', plugins: [saves({ store: storeOf(site, owner) })] });
  const [first, second, stranger] = await Promise.all(['owner', 'owner', 'stranger'].map(start));
  first.world.spawn();
  await first.saves.save('Été');
  await second.saves.load('Été');
  expect(second.hash()).toBe(first.hash());
  await expect(stranger.saves.load('Été')).rejects.toMatchObject({ code: 'missing' });
  await expect(httpStore({ url: site.url }).list('game')).rejects.toMatchObject({ code: 'blocked' });
});

test('a write past a limit is refused, also in a race, and the earlier save stays', async () => {
  const store = storeOf(await serve({ maxBytes: 100, maxSaves: 2 }), 'limits');
  await store.write('game', info(), OLD);
  const tooLarge = store.write('game', info(), new Uint8Array(5_000_000));
  await expect(tooLarge).rejects.toMatchObject({
    code: 'full',
    message: expect.stringContaining('up to 100'),
  });
  const race = await Promise.allSettled(['b', 'c', 'd'].map((name) => store.write('game', info(name), NEW)));
  expect(race.map(({ reason }) => reason?.code ?? 'kept').sort()).toEqual(['full', 'full', 'kept']);
  await expect(store.write('other', info(), NEW)).rejects.toThrow('no saves of that game');
  await expect(store.write('game', { ...info(), tick: -1 }, NEW)).rejects.toThrow('whole numbers');
  expect(await store.read('game', 'a')).toEqual(OLD);
});

test('an upload that is cut off keeps the earlier save', async () => {
  const handler = saveHandler({ store: disk, games, authenticate: () => 'cut' });
  const handled = [];
  const own = await listen((...exchange) => handled.push(handler(...exchange)));
  const store = storeOf(own, 'cut');
  await store.write('game', info(), OLD);
  const upload = request(`${own.url}?game=game&name=a&time=1&tick=1`, {
    method: 'PUT',
    headers: { 'content-length': 9 },
  });
  upload.on('error', () => {}).write(NEW);
  await once(own.server, 'request');
  upload.destroy();
  await Promise.all(handled);
  expect(await store.read('game', 'a')).toEqual(OLD);
});

test('a flood is refused at the stated rate, and only for its owner', async () => {
  const { url } = await serve({ requestsPerSecond: 1 });
  const ask = (authorization) => fetch(`${url}?game=game`, { headers: { authorization } });
  const started = performance.now();
  const answers = await Promise.all(Array.from({ length: 40 }, () => ask('flood')));
  const served = answers.filter(({ ok }) => ok).length;
  expect(served).toBeGreaterThanOrEqual(5);
  expect(served).toBeLessThanOrEqual(5 + (performance.now() - started) / 1000);
  const refused = answers.find(({ ok }) => !ok);
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([429, '1']);
  expect(await refused.text()).toContain('at most 1 requests a second');
  expect((await ask('bystander')).status).toBe(200);
});

test('httpStore waits for a busy server, unless that would take too long', async () => {
  const times = [];
  const busy = await listen((request, response) => {
    const isBusy = times.push(performance.now()) === 1 || request.method === 'DELETE';
    response.writeHead(isBusy ? 429 : 204, { 'retry-after': request.method === 'PUT' ? 1 : 60 }).end();
  });
  await storeOf(busy, 'owner').write('game', info(), OLD);
  expect(times[1] - times[0]).toBeGreaterThan(990);
  await expect(storeOf(busy, 'owner').delete('game', 'a')).rejects.toThrow('answered 429');
  expect(times).toHaveLength(3);
});

test('an owner cannot keep more than eight uploads open', async () => {
  const own = await serve();
  const address = `${own.url}?game=game&name=a&time=1&tick=1`;
  const headers = { authorization: 'slow' };
  const uploads = [];
  while (uploads.length < 8) {
    uploads.push(request(address, { method: 'PUT', headers: { ...headers, 'content-length': 6 } }));
    uploads.at(-1).write(NEW);
    await once(own.server, 'request');
  }
  const put = async () => (await fetch(address, { method: 'PUT', headers, body: OLD })).status;
  expect(await put()).toBe(429);
  await Promise.all(uploads.map((upload) => once(upload.end(NEW), 'response')));
  expect(await put()).toBe(204);
});

test('a failure of the disk reaches the server’s handler, and the client without its detail', async () => {
  const errors = [];
  scratch.write({ 'a-file': '' });
  const broken = await serve({
    store: folderStore(join(scratch.path, 'a-file')),
    onError: (error) => errors.push(error),
  });
  const failure = await storeOf(broken, 'owner')
    .write('game', info(), OLD)
    .catch((error) => error);
  expect([failure.code, failure.message.includes(scratch.path), errors.length]).toEqual(['failed', false, 1]);
});

test('a page that is no save server, a silent server and one that hangs up are each named', async () => {
  const page = await listen((_, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end('<p>'),
  );
  for (const call of [
    (store) => store.write('', info(), OLD),
    (store) => store.read('', 'a'),
    (store) => store.list(''),
  ]) {
    await expect(call(storeOf(page, 'owner'))).rejects.toThrow('address of a save server');
  }
  const silent = await listen(() => {});
  await expect(storeOf(silent, 'owner', { timeoutSeconds: 0.05 }).list('')).rejects.toThrow(
    'did not answer within 0.05 s',
  );
  const rude = await listen(({ socket }) => socket.destroy());
  await expect(storeOf(rude, 'owner').list('')).rejects.toThrow('could not be reached');
  expect(() => httpStore({ url: 'saves' })).toThrow('give one such as');
});

test('a version 1 file opens, and a damaged one is named without hiding the rest', async () => {
  const folder = join(scratch.path, 'files');
  const store = folderStore(folder);
  await store.write('game', info(), NEW);
  const file = join(
    folder,
    readdirSync(folder, { recursive: true }).find((name) => name.endsWith('.save')),
  );
  writeFileSync(file, '{"format":1,"info":{"name":"a","time":1,"tick":2,"size":3}}\n\x01\x02\x03');
  expect([await store.list('game'), await store.read('game', 'a')]).toEqual([[info()], OLD]);
  await store.write('game', info('b'), NEW);
  writeFileSync(file, 'nonsense');
  await expect(store.read('game', 'a')).rejects.toThrow('damaged');
  expect(await store.list('game')).toEqual([info('b')]);
});
