import { readFileSync } from 'node:fs';
import { replay, verifyReplay } from 'bolide/replay';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Drop, Marble, marblesGame, Push, playMarbles, Score } from './marbles.ts';

const recordingGame = (options = {}) => marblesGame([replay({ record: true, ...options })]);
const verify = async (file, plugins = []) => verifyReplay(await marblesGame(plugins, { seed: 99 }), file);

async function expectExact(game) {
  expect(await verify(await game.replay.export())).toEqual({ tick: game.tick, hash: game.hash() });
}

const faultAt = (at) => ({
  name: 'fault',
  setup: ({ addSystem }) =>
    addSystem({ name: 'fault', step: ({ world, tick }) => tick === at && world.resource(Score).fallen++ }),
});

test('the version 1 fixture opens and plays as it was recorded', async () => {
  const game = await marblesGame();
  const file = readFileSync(new URL('marbles-v1.bolide-replay', import.meta.url));
  expect(await verifyReplay(game, file)).toEqual({ tick: 640, hash: '37e8db1ea731541f' });
  expect(game.world.resource(Score).fallen).toBeGreaterThan(10);
});

test('a recording begun in mid-game replays in another runtime, and does not change the game', async () => {
  const [game, twin] = [await marblesGame([replay()]), await marblesGame()];
  playMarbles(game, 70);
  game.replay.record();
  playMarbles(game, 500);
  expect(playMarbles(twin, 570)[570]).toBe(game.hash());
  await expectExact(game);
});

test('what is spawned before the first step, and what a later filter adds, are recorded', async () => {
  const game = await recordingGame();
  game.world.spawn(Marble({ speed: 1 }));
  await expectExact(game);
  game.intercept((commands) => [...commands, Push({ force: 0.1 })]);
  game.step(50);
  await expectExact(game);
});

test('a command repeated at every step costs next to nothing', async () => {
  const sizeOf = async (commands) => {
    const game = await recordingGame({ hashEvery: 600 });
    game.intercept(() => commands);
    game.step(18_000);
    return (await game.replay.export()).length;
  };
  expect((await sizeOf([Push({ force: 0.1 })])) - (await sizeOf([]))).toBeLessThan(80);
});

test('a stopped recording is kept as it was', async () => {
  const game = await marblesGame([replay()]);
  await expect(game.replay.export()).rejects.toThrow('Nothing has been recorded');
  game.replay.record();
  const hashes = playMarbles(game, 40);
  game.replay.stop();
  playMarbles(game, 40);
  expect(game.replay.isRecording).toBe(false);
  expect(await verify(await game.replay.export())).toEqual({ tick: 40, hash: hashes[40] });
});

test('an export asked for by a step system holds that whole step', async () => {
  const game = await recordingGame();
  let file: Promise<Uint8Array>;
  game.ticker.addOnce({ name: 'export', priority: 99, step: () => (file = game.replay.export()) });
  playMarbles(game, 1);
  expect(await verify(await file)).toEqual({ tick: 1, hash: game.hash() });
});

test('a rollback cuts the recording back, and a load starts it anew', async () => {
  const game = await recordingGame();
  playMarbles(game, 50);
  const [point, save] = [game.checkpoint(), game.save()];
  playMarbles(game, 50);
  game.rollback(point);
  const watch = async () => (await marblesGame([replay()])).replay.play(await game.replay.export());
  expect(await watch()).toMatchObject({ start: 0, end: 50 });
  game.load(save);
  playMarbles(game, 10);
  expect(await watch()).toMatchObject({ start: 50, end: 60 });
});

test('after any steps, loads and rollbacks, to undone futures too, the recording leads to the present', async () => {
  const moves = fc.array(fc.tuple(fc.constantFrom('play', 'keep', 'rollback', 'load', 'drop'), fc.nat(30)), {
    minLength: 8,
    maxLength: 30,
  });
  const property = fc.asyncProperty(moves, async (list) => {
    const game = await recordingGame();
    const kept = [[game.checkpoint(), game.save()]];
    for (const [move, number] of list) {
      if (move === 'play') playMarbles(game, number, number);
      if (move === 'drop') game.send(Drop(), number);
      if (move === 'keep') kept.push([game.checkpoint(), game.save()]);
      if (move === 'rollback') game.rollback(kept[number % kept.length][0]);
      if (move === 'load') game.load(kept[number % kept.length][1]);
    }
    await expectExact(game);
  });
  await fc.assert(property, { seed: 5, numRuns: 60 });
});

test.each([0, 137, 299])('a fault in the step from tick %i is reported at the very next tick', async (at) => {
  const game = await recordingGame();
  playMarbles(game, 300);
  const { divergence } = await verify(await game.replay.export(), [faultAt(at)]);
  expect(divergence).toEqual({ tick: at + 1, earliest: at + 1 });
});

test('with checks further apart, as in a large world, a divergence is bracketed', async () => {
  const sparse = await recordingGame({ hashEvery: 50 });
  const large = await recordingGame();
  for (let count = 0; count < 2500; count++) large.world.spawn(Marble());
  sparse.step(200);
  large.step(40);
  const find = async (game, at) => (await verify(await game.replay.export(), [faultAt(at)])).divergence;
  expect(await find(sparse, 137)).toEqual({ tick: 150, earliest: 101 });
  expect(await find(large, 23)).toEqual({ tick: 30, earliest: 21 });
});

test('verifyReplay rejects with what a system throws', async () => {
  const game = await recordingGame();
  playMarbles(game, 30);
  const other = await marblesGame();
  other.ticker.add({ name: 'bug', step: ({ tick }) => tick === 20 && null.crash });
  await expect(verifyReplay(other, await game.replay.export())).rejects.toMatchObject({ system: 'bug' });
});
