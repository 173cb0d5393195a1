import { expect, test } from 'vitest';
import { testStore } from '../../tests/saves/store-contract.ts';
import { browserStore } from './index.ts';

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
