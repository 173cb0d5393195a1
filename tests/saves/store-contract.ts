import { expect, test } from 'vitest';
import type { SaveInfo, SaveStore } from '../../systems/saves/index.ts';

const infoOf = (name: string, tick = 0): SaveInfo => ({ name, time: 1000 + tick, tick, size: 3 });

/** Declares the tests that every store must pass. Each test uses game names of its own. */
export function testStore(createStore: () => SaveStore): void {
  test('a store replaces, lists and deletes a save', async () => {
    const store = createStore();
    await store.write('cycle', infoOf('a', 1), Uint8Array.of(1, 2, 3));
    await store.write('cycle', infoOf('a', 2), Uint8Array.of(4, 5, 6));
    expect(await store.list('cycle')).toEqual([infoOf('a', 2)]);
    expect(await store.read('cycle', 'a')).toEqual(Uint8Array.of(4, 5, 6));
    await store.delete('cycle', 'a');
    await store.delete('cycle', 'a');
    expect(await store.list('cycle')).toEqual([]);
    expect(await store.read('cycle', 'a')).toBeUndefined();
  });

  test('a store keeps games apart', async () => {
    const store = createStore();
    await store.write('one', infoOf('two/a'), Uint8Array.of(1, 1, 1));
    await store.write('one/two', infoOf('a'), Uint8Array.of(2, 2, 2));
    await store.delete('', 'a');
    expect(await store.list('one')).toEqual([infoOf('two/a')]);
    expect(await store.read('one', 'a')).toBeUndefined();
    expect(await store.read('one/two', 'a')).toEqual(Uint8Array.of(2, 2, 2));
  });

  test('a store takes any ordinary text as a name', async () => {
    const store = createStore();
    const names = ['Été', 'été', '存档 1', '🚀', '..', 'a/b?c#d%', '__proto__', '<b>'];
    for (const [at, name] of names.entries())
      await store.write('names', infoOf(name), Uint8Array.of(at, 0, 0));
    for (const [at, name] of names.entries()) expect((await store.read('names', name))?.[0]).toBe(at);
    expect((await store.list('names')).map(({ name }) => name).sort()).toEqual(names.toSorted());
  });

  test('a store shares no memory with its caller', async () => {
    const store = createStore();
    const buffer = Uint8Array.of(0, 1, 2, 3, 4);
    await store.write('copies', infoOf('a'), buffer.subarray(1, 4));
    buffer.fill(9);
    (await store.read('copies', 'a'))?.fill(9);
    expect(await store.read('copies', 'a')).toEqual(Uint8Array.of(1, 2, 3));
  });
}
