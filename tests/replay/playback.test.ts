import { replay, verifyReplay } from 'bolide/replay';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Drop, framesOf, marblesGame, playMarbles, Score } from './marbles.ts';

const source = await marblesGame([replay({ record: true })]);
const hashes = playMarbles(source, 3000);
const file = await source.replay.export();

const sleep = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);

async function watching(plugins = []) {
  const game = await marblesGame([replay({ record: true }), ...plugins], { seed: 7 });
  const liveHash = playMarbles(game, 90)[90];
  return { game, liveHash, playback: await game.replay.play(file), frames: framesOf(game) };
}

test('a replay plays with the frames, pauses, changes speed and ignores live input', async () => {
  const { game, playback, frames } = await watching();
  game.intercept((commands) => [...commands, Drop()]);
  game.send(Drop());
  frames(30);
  playback.paused = true;
  frames(30);
  expect(playback.tick).toBe(30);
  Object.assign(playback, { paused: false, speed: 4 });
  frames(30);
  expect(game.hash()).toBe(hashes[150]);
});

test('it stops on its last tick at any speed, and plays on after a seek', async () => {
  const { game, playback, frames } = await watching();
  playback.speed = 97;
  frames(40);
  expect(playback).toMatchObject({ isEnded: true, divergence: undefined });
  game.step(3);
  frames(1);
  await playback.seek(Number.POSITIVE_INFINITY);
  expect(game.hash()).toBe(hashes[3000]);
  await playback.seek(-5);
  playback.speed = 1;
  frames(10);
  expect(game.tick).toBeOneOf([10, 11]); // the clock may hold part of a step
  expect(game.hash()).toBe(hashes[game.tick]);
});

test('any series of seeks lands on the recorded states', async () => {
  const { game, playback } = await watching();
  const property = fc.asyncProperty(fc.nat(3000), async (tick) => {
    await playback.seek(tick);
    expect([game.hash(), playback.divergence]).toEqual([hashes[tick], undefined]);
  });
  await fc.assert(property, { seed: 5, numRuns: 60 });
});

test('a seek is marked as re-running, keeps few checkpoints, and goes back by a short way', async () => {
  const seen = { loud: 0, quiet: 0, checkpoints: 0 };
  const { game, playback } = await watching([
    { name: 'count', setup: ({ keepState }) => keepState({ checkpoint: () => seen.checkpoints++ }) },
  ]);
  game.ticker.add({ name: 'sound', step: () => seen[game.isRerunning ? 'quiet' : 'loud']++ });
  seen.checkpoints = 0;
  await playback.seek(3000);
  await playback.seek(2500);
  expect(seen.loud).toBe(0);
  expect(seen.quiet).toBeLessThan(3100);
  expect(seen.checkpoints).toBeLessThanOrEqual(32);
});

test('a long seek lets frames through, and a later one changes its goal', async () => {
  const { game, playback, frames } = await watching();
  game.ticker.add({ name: 'slow', step: sleep });
  const first = playback.seek(3000);
  const { tick, isSeeking } = playback;
  frames(5);
  expect([isSeeking, playback.tick]).toEqual([true, tick]);
  await Promise.all([first, playback.seek(40)]);
  expect([playback.isSeeking, game.hash()]).toEqual([false, hashes[40]]);
});

test('state that a rollback misses is not blamed on the replay', async () => {
  const leaky = {
    name: 'leaky',
    setup: ({ world, keepState }) => keepState({ rollback: () => world.resource(Score).fallen++ }),
  };
  const { game, playback } = await watching([leaky]);
  await playback.seek(1000);
  await playback.seek(500);
  expect([game.hash(), playback.divergence]).toEqual([hashes[500], undefined]);
});

test('closing returns to the live game, its clock and its recording, even after a second replay', async () => {
  const { game, playback, liveHash } = await watching();
  await playback.seek(700);
  const second = await game.replay.play(await game.replay.export());
  expect(second.end).toBe(90);
  Object.assign(second, { speed: 8, paused: true });
  playback.close();
  expect(game.replay.playback).toBe(second);
  game.send(Drop({ label: 'sent while watching' }), 9);
  second.close();
  expect([game.hash(), game.ticker.speed, game.ticker.paused]).toEqual([liveHash, 1, false]);
  playMarbles(game, 5);
  expect(game.world.resource(Score).lastPlayer).not.toBe(9);
  expect(await verifyReplay(game, await game.replay.export())).toMatchObject({ divergence: undefined });
  expect(game.replay.playback).toMatchObject({ start: 0, end: 95 });
});

test('a load ends the playback, in mid-seek too, and the loaded game is live', async () => {
  const { game, playback, frames } = await watching();
  const seeking = playback.seek(3000);
  game.load(source.save());
  await seeking;
  frames(2);
  expect([game.replay.playback, game.tick, game.replay.isRecording]).toEqual([undefined, 3002, true]);
  await expect(playback.seek(0)).rejects.toThrow('closed');
});

test('a refused save and a rollback within the replay leave it playing', async () => {
  const { game, playback, frames } = await watching();
  frames(20);
  const point = game.checkpoint();
  frames(20);
  expect(() => game.load(file)).toThrow('not a Bolide save');
  game.rollback(point);
  frames(5);
  expect([game.replay.playback, game.hash()]).toEqual([playback, hashes[25]]);
});

test('destroying the game ends a seek quietly', async () => {
  const { game, playback } = await watching();
  game.ticker.add({ name: 'slow', step: sleep });
  const seeking = playback.seek(3000);
  await game.destroy();
  await expect(seeking).resolves.toBeUndefined();
});

test('if a plugin fails to change over for a replay, the live game is as it was', async () => {
  const fail = () => {
    throw new Error('no such engine');
  };
  const stubborn = { name: 'stubborn', setup: ({ keepState }) => void keepState({ prepare: () => fail }) };
  const game = await marblesGame([replay({ record: true }), stubborn]);
  const hash = playMarbles(game, 30)[30];
  await expect(game.replay.play(file)).rejects.toThrow('no such engine');
  expect([game.hash(), game.replay.playback, game.replay.isRecording]).toEqual([hash, undefined, true]);
});
