import { expect, onTestFinished, test, vi } from 'vitest';
import { createRuntime } from '../../../src/index.ts';
import { testStore } from '../../../tests/saves/store-contract.ts';
import { browserStore, saves } from '../index.ts';

testStore(browserStore);

test('a write that fails between its two tables changes neither', async () => {
  const store = browserStore();
  const info = { name: 'a', time: 1, tick: 1, size: 1 };
  await store.write('halfway', info, Uint8Array.of(1));
  const detached = Uint8Array.of(2);
  structuredClone(detached, { transfer: [detached.buffer] });
  await expect(store.write('halfway', { ...info, tick: 2 }, detached)).rejects.toMatchObject({
    code: 'failed',
  });
  expect(await store.list('halfway')).toEqual([info]);
  expect(await store.read('halfway', 'a')).toEqual(Uint8Array.of(1));
});

test('overlapping calls take effect in order, around a load too', async () => {
  const game = await createRuntime({ name: 'overlap', plugins: [saves()] });
  for (const name of ['a', 'a', 'b', 'c']) {
    game.step();
    game.saves.save(name);
  }
  game.saves.delete('b');
  const loaded = game.saves.load('a');
  game.saves.save('d');
  game.saves.delete('c');
  await loaded;
  game.step(5);
  game.saves.save('c');
  const ticks = Object.fromEntries((await game.saves.list()).map(({ name, tick }) => [name, tick]));
  expect(ticks).toMatchObject({ a: 2, c: 7 });
  expect(Object.keys(ticks).sort()).toEqual(['a', 'c', 'd']);
  await game.destroy();
});

test('a running game lets its database be deleted, and saves again afterwards', async () => {
  const game = await createRuntime({ name: 'deleted', plugins: [saves()] });
  await game.saves.save('old');
  await new Promise((onsuccess, onblocked) =>
    Object.assign(indexedDB.deleteDatabase('bolide-saves:deleted'), { onsuccess, onblocked }),
  );
  const info = await game.saves.save('new');
  expect(await game.saves.list()).toEqual([info]);
  await game.destroy();
});

test('a journal of version 1 is finished by the next call, unless a newer save is there', async () => {
  const store = browserStore();
  const infoOf = (name, time) => ({ name, time, tick: 2, size: 3 });
  const times = { newer: 9, older: 1, gone: 1, 'clock set back': Date.now() + 1e6 };
  for (const [name, time] of Object.entries(times))
    await store.write('left', infoOf(name, time), Uint8Array.of(1));
  for (const name of [...Object.keys(times), 'new']) {
    const bytes = name === 'gone' ? '' : ',"base64":"AAj/"';
    const entry = `{"format":1,"info":{"name":"${name}","time":5,"tick":2,"size":3}${bytes}}`;
    localStorage.setItem(`bolide-saves:"left":${name}`, entry);
  }
  localStorage.setItem('bolide-saves:"left":damaged', '{');
  const kept = [infoOf('clock set back', 5), infoOf('new', 5), infoOf('newer', 9), infoOf('older', 5)];
  expect(await store.list('left')).toEqual(kept);
  expect(await store.read('left', 'new')).toEqual(Uint8Array.of(0, 8, 255));
  await store.delete('left', 'damaged');
  await store.delete('left', 'new');
  expect(await store.read('left', 'new')).toBeUndefined();
  expect(Object.keys(localStorage).filter((key) => key.includes('"left"'))).toEqual([]);
});

test('the journal encodes a long save in a browser that has no toBase64', async () => {
  vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
  onTestFinished(() => vi.restoreAllMocks());
  const bytes = Object.assign(
    Uint8Array.from({ length: 20_000 }, (_, at) => at * 7),
    { toBase64: undefined },
  );
  const writing = browserStore().write('long', { name: 'a', time: 1, tick: 1, size: bytes.length }, bytes);
  const { base64 } = JSON.parse(localStorage.getItem('bolide-saves:"long":a'));
  expect(base64).toBe(btoa(String.fromCharCode(...bytes)));
  await writing;
});

test('a hidden page keeps a save in the journal only until it is committed, and saves with no room there', async () => {
  vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
  onTestFinished(() => vi.restoreAllMocks());
  const store = browserStore();
  const write = (tick) => store.write('hidden', { name: 'a', time: 1, tick, size: 1 }, Uint8Array.of(tick));
  const entry = () => localStorage.getItem('bolide-saves:"hidden":a');
  const writing = write(1);
  expect(entry()).toContain('"AQ=="');
  await writing;
  await expect.poll(entry).toBeNull();
  vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
    throw new DOMException('Full', 'QuotaExceededError');
  });
  await write(2);
  expect(await store.read('hidden', 'a')).toEqual(Uint8Array.of(2));
});

test('a database of version 1 opens whole', async () => {
  const info = { name: 'old', time: 1, tick: 2, size: 3 };
  const request = indexedDB.open('bolide-saves:version one', 1);
  request.onupgradeneeded = () => {
    request.result.createObjectStore('info').put(info, 'old');
    request.result.createObjectStore('bytes').put(Uint8Array.of(7, 8, 9), 'old');
  };
  await new Promise((resolve) => request.addEventListener('success', resolve));
  request.result.close();

  const store = browserStore();
  expect(await store.list('version one')).toEqual([info]);
  expect(await store.read('version one', 'old')).toEqual(Uint8Array.of(7, 8, 9));
});
