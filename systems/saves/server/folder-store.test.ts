import { existsSync, promises, readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ScratchFolder } from '../../../tests/support/scratch-folder.ts';
import { folderStore } from './index.ts';

const INFO = { name: 'a', time: 1, tick: 2, size: 1 };

async function storeWithSave() {
  const scratch = new ScratchFolder();
  onTestFinished(() => scratch.remove());
  const store = folderStore(scratch.path);
  await store.write('game', INFO, Uint8Array.of(1));
  const find = (ending) =>
    readdirSync(scratch.path, { recursive: true })
      .filter((name) => name.endsWith(ending))
      .map((name) => join(scratch.path, name));
  return { store, find };
}

/** Replaces the next call of a function of `node:fs/promises`. */
function replaceOnce(method, replacement) {
  const spy = vi.spyOn(promises, method).mockImplementationOnce(replacement);
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
  return spy;
}

const failWith = (code) => () => Promise.reject(Object.assign(new Error(code), { code }));

test.each([
  ['rename', 'EPERM'],
  ['rename', 'EACCES'],
  ['readFile', 'EBUSY'],
  ['open', 'EPERM'],
  ['rm', 'EBUSY'],
])('%s is tried again after %s', async (method, code) => {
  const { store } = await storeWithSave();
  const spy = replaceOnce(method, failWith(code));
  await store.write('game', INFO, Uint8Array.of(2));
  expect([await store.read('game', 'a'), await store.list('game')]).toEqual([Uint8Array.of(2), [INFO]]);
  await store.delete('game', 'a');
  expect([await store.list('game'), spy.mock.calls.length]).toEqual([[], 2]);
});

test('another failure is reported at once, and leaves the earlier save and no draft', async () => {
  const { store, find } = await storeWithSave();
  replaceOnce('rename', failWith('ENOSPC'));
  await expect(store.write('game', INFO, Uint8Array.of(2))).rejects.toMatchObject({ code: 'full' });
  expect([await store.read('game', 'a'), find('.draft')]).toEqual([Uint8Array.of(1), []]);
});

test('the draft of a write that never ended is cleared once it is old, by a call for any game', async () => {
  const { store, find } = await storeWithSave();
  const rename = replaceOnce('rename', () => new Promise(() => {}));
  store.write('game', INFO, Uint8Array.of(2));
  await expect.poll(() => rename.mock.calls.length).toBe(1);
  const [draft] = find('.draft');
  await store.list('other');
  expect(existsSync(draft)).toBe(true);
  utimesSync(draft, 0, 0);
  await store.write('other', INFO, Uint8Array.of(3));
  expect([find('.draft'), await store.read('game', 'a')]).toEqual([[], Uint8Array.of(1)]);
});

test('an old draft beside the saves is cleared, and an old save is not', async () => {
  const { store, find } = await storeWithSave();
  const [save] = find('.save');
  writeFileSync(`${save}.draft`, '');
  for (const file of [save, `${save}.draft`]) utimesSync(file, 0, 0);
  expect([await store.list('game'), find('.draft')]).toEqual([[INFO], []]);
});
