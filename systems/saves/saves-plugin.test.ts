import { setTimeout as delay } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Position } from '../../components/index.ts';
import { createRuntime, SaveError } from '../../src/index.ts';
import { downloadFile, MAX_SAVE_NAME_LENGTH, memoryStore, pickFile, SaveStoreError, saves } from './index.ts';

const gameOn = (store, name = 'test') => createRuntime({ name, plugins: [saves({ store })] });
const ticksOf = async (game) => (await game.saves.list()).map(({ name, tick }) => [name, tick]);

/** A store in which each call is quicker than the one before, so that unqueued calls would overtake. */
function slowStore() {
  let wait = 30;
  const slowly =
    (method) =>
    async (...given) => {
      wait = Math.max(0, wait - 5);
      await delay(wait);
      return method(...given);
    };
  return Object.fromEntries(Object.entries(memoryStore()).map(([name, method]) => [name, slowly(method)]));
}

test('a game returns to a named save, which lists its time, tick and size', async () => {
  const game = await gameOn();
  game.world.spawn(Position({ x: 3 }));
  game.step(7);
  const [hash, size, before] = [game.hash(), game.save().length, Date.now()];
  const info = await game.saves.save('quick');
  expect(info).toMatchObject({ name: 'quick', tick: 7, size });
  expect(info.time).toBeGreaterThanOrEqual(before);
  expect(await game.saves.list()).toEqual([info]);
  game.world.spawn(Position());
  game.step(5);
  await game.saves.load('quick');
  expect(game.hash()).toBe(hash);
});

test('has finds a save in its turn, however its name is typed', async () => {
  const { saves } = await gameOn(slowStore());
  const before = saves.has('café');
  saves.save('café');
  expect(await Promise.all([before, saves.has(' cafe\u0301 '), saves.has('Café')])).toEqual([
    false,
    true,
    false,
  ]);
});

test('overlapping calls take effect in order, and a save holds the moment of its call', async () => {
  const game = await gameOn(slowStore());
  const calls = [];
  for (const name of ['a', 'a', 'b', 'c']) {
    game.step();
    calls.push(game.saves.save(name));
  }
  calls.push(game.saves.delete('b'), game.saves.load('a'), game.saves.save('after the load'));
  expect(await ticksOf(game)).toEqual([
    ['after the load', 2],
    ['c', 4],
    ['a', 2],
  ]);
  await Promise.all(calls);
});

test('a missing or damaged save leaves the game as it was, and later calls work', async () => {
  const store = memoryStore();
  const game = await gameOn(store);
  await store.write('test', { name: 'cut', time: 0, tick: 0, size: 30 }, game.save().subarray(0, 30));
  game.step(3);
  const hash = game.hash();
  await expect(game.saves.load('none')).rejects.toMatchObject({ name: 'SaveStoreError', code: 'missing' });
  await expect(game.saves.load('cut')).rejects.toThrow(SaveError);
  expect(game.hash()).toBe(hash);
  const saved = game.saves.save('next');
  game.step();
  expect((await saved).tick).toBe(3);
});

test('games of different names share a store without meeting', async () => {
  const store = memoryStore();
  await (await gameOn(store, 'one')).saves.save('quick');
  expect(await ticksOf(await gameOn(store, 'one'))).toEqual([['quick', 0]]);
  expect(await ticksOf(await gameOn(store, 'two'))).toEqual([]);
});

test('a name finds its save however its accents were typed, and whatever space surrounds it', async () => {
  const game = await gameOn();
  await game.saves.save(' Cafe\u0301\r\n');
  game.step();
  await game.saves.save('Caf\u00e9');
  expect(await ticksOf(game)).toEqual([['Caf\u00e9', 1]]);
});

test('the limit of a name counts characters', async () => {
  const game = await gameOn();
  const longest = '🚀'.repeat(MAX_SAVE_NAME_LENGTH);
  expect((await game.saves.save(longest)).name).toBe(longest);
  await expect(game.saves.save('a'.repeat(MAX_SAVE_NAME_LENGTH + 1))).rejects.toThrow('at most 100');
});

test.each([
  ['  ', 'empty'],
  ['a\nb', 'control character'],
  ['\ud83d', 'broken'],
  [1, 'pass text'],
])('the name %j is refused', async (name, message) => {
  const game = await gameOn();
  for (const method of ['save', 'load', 'delete'])
    await expect(game.saves[method](name)).rejects.toThrow(message);
  expect(await game.saves.list()).toEqual([]);
});

test("whatever a user's store throws arrives as a SaveStoreError with its cause", async () => {
  const cause = new Error('offline');
  const game = await gameOn({ ...memoryStore(), write: () => Promise.reject(cause) });
  const error = await game.saves.save('a').catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SaveStoreError);
  expect(error).toMatchObject({ code: 'failed', cause });
});

test('destroy waits for a save under way, and refuses later ones', async () => {
  const store = memoryStore();
  const game = await gameOn({ ...store, write: (...given) => delay(20).then(() => store.write(...given)) });
  const api = game.saves;
  api.save('last');
  await game.destroy();
  expect(await store.list('test')).toHaveLength(1);
  await expect(api.list()).rejects.toThrow('taken down');
});

test('in Node, the functions for files say what to use instead', async () => {
  expect(() => downloadFile('a', 'b')).toThrow('writeFile');
  await expect(pickFile()).rejects.toThrow('readFile');
});
