import { replay, rewind, verifyReplay } from 'bolide/replay';
import { expect, test } from 'vitest';
import { framesOf, marblesGame, playMarbles } from './marbles.ts';

const rewindingGame = () => marblesGame([replay({ record: true }), rewind({ seconds: 2 })]);

test('while active the game runs backwards through its own past, waits at the limit, then plays on', async () => {
  const game = await rewindingGame();
  const hashes = playMarbles(game, 601);
  const frames = framesOf(game);
  expect(game.rewind.seconds).toBeCloseTo(2, 0);
  game.rewind.active = true;
  frames(21);
  expect(game.hash()).toBe(hashes[561]);
  frames(200);
  expect([game.hash(), game.rewind.seconds]).toEqual([hashes[477], 0]);
  game.rewind.active = false;
  frames(3);
  expect(game.tick).toBe(480);
});

test('a recording holds only what was not wound back', async () => {
  const game = await rewindingGame();
  for (const force of [1, 9, -4]) {
    playMarbles(game, 100, force);
    game.rewind.back(0.5);
  }
  expect(game.tick).toBeLessThanOrEqual(210);
  const verdict = await verifyReplay(await marblesGame(), await game.replay.export());
  expect(verdict).toEqual({ tick: game.tick, hash: game.hash() });
});

test('a load ends the past, but watching a replay does not', async () => {
  const game = await rewindingGame();
  const hashes = playMarbles(game, 301);
  game.rewind.active = true;
  const playback = await game.replay.play(await game.replay.export());
  game.rewind.active = false;
  await playback.seek(100);
  game.rewind.back(1);
  expect(game.tick).toBe(100);
  playback.close();
  game.frame(0);
  game.rewind.back(1);
  expect([game.hash(), game.ticker.paused]).toEqual([hashes[241], false]);
  game.load(game.save());
  expect(game.rewind.seconds).toBe(0);
});

test('bad options are named', () => {
  expect(() => rewind({ seconds: 0 })).toThrow('seconds is 0');
  expect(() => replay({ hashEvery: 0.5 })).toThrow('hashEvery is 0.5');
});
