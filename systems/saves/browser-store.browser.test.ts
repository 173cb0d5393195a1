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
